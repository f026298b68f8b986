import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { otherRole, ROLES } from "@bvs/shared/game/rules";
import type { Entry } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation, useRoute } from "preact-iso";
import { HowToPlay } from "../../board/how-to-play.tsx";
import { tournamentRoute } from "../../classroom/paths.ts";
import { StandingsTable, TieBreaks } from "../../classroom/standings-table.tsx";
import { stageName, tournamentLine } from "../../classroom/wording.ts";
import { api } from "../../connection/api.ts";
import { me } from "../../connection/identity.ts";
import { gamePath } from "../../connection/links.ts";
import { ask } from "../../connection/socket.ts";
import { type Polled, usePoll } from "../../connection/use-poll.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useStartGame } from "../../ui/use-start-game.ts";
import { useTitle } from "../../ui/use-title.ts";
import { News } from "./news.tsx";
import { Stages } from "./stages.tsx";

const POLL_MS = 3000;

/** Where a student waits between games. */
export function EntryPage(): VNode {
  const { id = "" } = useRoute().params;
  const polled = usePoll<Entry>(tournamentRoute(id, "/entry"), POLL_MS);
  return polled.value ? <WaitingRoom {...polled} entry={polled.value} /> : <NotLoaded refusal={polled.refusal} />;
}

function WaitingRoom({ entry, heardAt, refresh }: Polled<Entry> & { readonly entry: Entry }): VNode {
  const { tournament, standing, leaders, round, status } = entry;
  const { route } = useLocation();
  const practice = useStartGame();
  const leaving = useAction();
  const gauntlet = tournament.format === "gauntlet";
  const myId = me.value?.player.id;
  const playing = status === "active" && tournament.status !== "finished";
  const setStatus = (active: boolean): Promise<void> =>
    leaving.run(
      () =>
        active
          ? api("POST", "/tournaments/join", { code: tournament.code })
          : api("PATCH", tournamentRoute(tournament.id, `/entrants/${myId}`), { status: "withdrawn" }),
      refresh,
    );
  useTitle(tournament.name);
  useEffect(() => {
    // In place of this page, or the back button would lead straight here and bounce.
    if (entry.game && !gauntlet) route(gamePath(entry.game), true);
  }, [entry.game]);

  return (
    <div class="stack narrow-page">
      <section class="card stack tight">
        <p class="soft small">
          {tournament.name} · {stageName(tournament, round?.number ?? 0)}
        </p>
        <News entry={entry} heardAt={heardAt} />
        <p class="soft small">
          You are {entry.name}, nicknamed {entry.nickname}. {tournamentLine(tournament)}
        </p>
      </section>
      {gauntlet && <Stages entry={entry} />}
      {standing && round && (
        <section class="card stack tight">
          <h2>
            You are number {standing.rank} of {entry.entrants}
          </h2>
          <StandingsTable
            rows={leaders.some(({ player }) => player.id === myId) ? leaders : [...leaders, standing]}
            gauntlet={gauntlet}
            mine={myId}
          />
          <TieBreaks gauntlet={gauntlet} />
        </section>
      )}
      <section class="card stack tight">
        <h2>Practise against a bot</h2>
        {playing && !gauntlet && <p class="soft small">Your real game takes over when it is ready.</p>}
        <div class="row">
          {ROLES.toReversed().map((role) => (
            <button
              key={role}
              type="button"
              class="button"
              aria-disabled={practice.busy}
              onClick={() =>
                practice.start(() =>
                  ask("game:create", { rules: tournament.rules, role, opponent: DEFAULT_BOTS[otherRole(role)] }),
                )
              }
            >
              As {roleName(role)}
            </button>
          ))}
          <DialogButton label="Rules" title="How to play">
            <HowToPlay />
          </DialogButton>
        </div>
        <Problem message={practice.error} />
      </section>
      <div class="row">
        {playing && (
          <DialogButton
            label="Withdraw"
            title="Withdraw from the tournament?"
            confirm={{ label: "Yes, withdraw", action: () => setStatus(false) }}
          >
            <p>You keep your results so far, and sit out until you come back.</p>
          </DialogButton>
        )}
        {status === "withdrawn" && tournament.status !== "finished" && (
          <button type="button" class="button primary" onClick={() => setStatus(true)}>
            Come back
          </button>
        )}
        <Problem message={leaving.error} />
      </div>
    </div>
  );
}
