import "./projector.css";
import type { ProjectorScreen } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import { useRoute } from "preact-iso";
import { formatOf } from "../../classroom/formats/formats.ts";
import { RoundTime } from "../../classroom/round-time.tsx";
import { stageName } from "../../classroom/wording.ts";
import { useScreen } from "../../connection/use-screen.ts";
import { Countdown } from "../../ui/countdown.tsx";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { WHEN } from "../../ui/wording.ts";
import { JoinCorner, Welcome } from "./joining.tsx";
import { Leaders } from "./leaders.tsx";
import { LiveBoards } from "./live-boards.tsx";
import { Margins, Podium } from "./podium.tsx";
import { TopicSlide } from "./topic-slide.tsx";

const ON_PODIUM = 3;
const LEADERS_BESIDE_BOARDS = 7;

interface Props {
  readonly view: ProjectorScreen;
  readonly heardAt: number;
}

/** For the whole room to see, so it has no controls. Its key is in the fragment, which no proxy's log sees. */
export function ProjectorPage(): VNode {
  const { params, query } = useRoute();
  const { view, heardAt, refusal } = useScreen({
    id: params.id ?? "",
    screen: "projector",
    key: location.hash.slice(1) || undefined,
    nicknames: query.nicknames === "on",
  });
  useTitle("Projector");
  if (!view) return <NotLoaded refusal={refusal} />;
  if (view.topic) return <TopicSlide topic={view.topic} />;
  if (view.tournament.status === "open") return <Welcome {...view} />;
  return view.tournament.status === "finished" ? <Finish {...view} /> : <Play view={view} heardAt={heardAt} />;
}

function Play({ view, heardAt }: Props): VNode {
  const { tournament, boards, leaders } = view;
  const hasBoards = boards.length > 0;
  return (
    <div class={`projector ${hasBoards ? "with-boards" : "with-clock"}`}>
      <header>
        <h1>{stageName(tournament, view.round)}</h1>
        {hasBoards ? <RoundTime tournament={tournament} heardAt={heardAt} /> : <p class="soft">{tournament.name}</p>}
      </header>
      {hasBoards && <LiveBoards boards={boards} heardAt={heardAt} />}
      <Leaders leaders={hasBoards ? leaders.slice(0, LEADERS_BESIDE_BOARDS) : leaders} />
      {!hasBoards && <Progress view={view} heardAt={heardAt} />}
      {!tournament.locked && <JoinCorner code={tournament.code} />}
    </div>
  );
}

/** How far it has come, with no word of who is still playing. */
function Progress({ view: { tournament, liveGames }, heardAt }: Props): VNode {
  const { nextRoundInMs, deadline } = tournament;
  const isBetweenRounds = liveGames === 0 && formatOf(tournament).desk.hasLaterRounds;
  return (
    <section class="card projector-progress" aria-label="Progress">
      <RoundTime tournament={tournament} heardAt={heardAt} />
      {nextRoundInMs !== null && (
        <p>
          Next round in{" "}
          <b>
            <Countdown ms={nextRoundInMs} heardAt={heardAt} />
          </b>
        </p>
      )}
      {nextRoundInMs === null && isBetweenRounds && <p>Get ready for the next round</p>}
      {nextRoundInMs === null && !isBetweenRounds && (
        <p>
          <b>{liveGames}</b> {liveGames === 1 ? "game is" : "games are"} being played
        </p>
      )}
      {deadline && <p>Ends {WHEN.format(deadline)}</p>}
    </section>
  );
}

function Finish(view: ProjectorScreen): VNode {
  return (
    <div class="projector with-podium">
      <header>
        <h1>{view.tournament.name}</h1>
        <p class="soft">Final standings</p>
      </header>
      <Podium {...view} />
      <Leaders leaders={view.leaders.slice(ON_PODIUM)} most={view.leaders[0]?.points} />
      <Margins margins={view.margins} />
    </div>
  );
}
