import { roleAt } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import type { NumberedMatch, NumberedRound } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import { SelectField } from "../../ui/fields.tsx";
import { isSought } from "../../ui/name-search.tsx";
import { namesAt } from "../names.ts";
import type { DeskProps } from "./format.ts";
import { MatchRow } from "./match-row.tsx";

const MOST_SHOWN = 100;

interface ListProps extends DeskProps {
  readonly round: NumberedRound;
  readonly matches: readonly NumberedMatch[];
  readonly alarmFor?: (match: NumberedMatch) => string | null;
}

function MatchList({ matches, alarmFor, ...props }: ListProps): VNode {
  const { desk, sought } = props;
  const name = namesAt(desk);
  const liveGames = new Map(desk.live.map((game) => [game.id, game]));
  const found = matches.filter(({ players }) => players.some((player) => isSought(sought, name(player))));
  return (
    <ul class="desk-rows">
      {found.slice(0, MOST_SHOWN).map((match) => {
        const alarm = alarmFor?.(match);
        const live = liveGames.get(match.games.at(-1) ?? "");
        return <MatchRow key={match.index} {...props} match={match} live={live} alarm={alarm && <em>{alarm}</em>} />;
      })}
      {found.length > MOST_SHOWN && <li class="soft">and {found.length - MOST_SHOWN} more: search by name</li>}
      {found.length === 0 && <li class="soft">{sought ? "None of them has that name." : "None."}</li>}
    </ul>
  );
}

/** The matches that go on. Those in which someone is offline come first. */
export function OpenMatches({
  title,
  ...props
}: DeskProps & { readonly title: (count: number) => string }): VNode | null {
  const { latestRound: round, entrants, live, tournament } = props.desk;
  if (!round || round.finished) return null;
  const offline = new Map(entrants.filter(({ online }) => !online).map(({ player }) => [player.id, player.name]));
  const toMove = new Set(tournament.paused ? [] : live.map((game) => game[roleAt(game.ply)]));
  const isLosingTime = ({ players }: NumberedMatch): boolean => players.some((id) => offline.has(id) && toMove.has(id));
  function alarmFor(match: NumberedMatch): string | null {
    const names = match.players.flatMap((player) => offline.get(player) ?? []);
    if (names.length === 0) return null;
    const who = names.length === 1 ? `${names[0]} is offline` : "Both are offline";
    return isLosingTime(match) ? `${who}, and it is their move` : who;
  }
  const urgency = (match: NumberedMatch): number => Number(alarmFor(match) !== null) + Number(isLosingTime(match));
  const matches = round.matches.filter(({ points }) => !points).sort((a, b) => urgency(b) - urgency(a));
  return (
    <section class="card stack tight" aria-label="Matches that go on">
      <h2>{title(matches.length)}</h2>
      <MatchList {...props} round={round} matches={matches} alarmFor={alarmFor} />
    </section>
  );
}

/** A round's matches: the latest round's, unless another is chosen. */
export function RoundMatches(props: DeskProps): VNode {
  const { desk, showRound } = props;
  const { latestRound, earlierRound } = desk;
  if (!latestRound) return <p class="soft">None yet.</p>;
  const round = earlierRound ?? latestRound;
  const name = namesAt(desk);
  const again = round.matches.filter(({ rematch }) => rematch);
  return (
    <div class="stack tight">
      {latestRound.number > 1 && (
        <SelectField
          label="Show"
          value={round.number}
          options={range(1, latestRound.number).map((number) => [number, `Round ${number}`])}
          onChange={(number) => showRound(number === latestRound.number ? undefined : number - 1)}
        />
      )}
      {again.length > 0 && (
        <p class="problem">Some students meet again: there was no way to pair this round without that.</p>
      )}
      {round.bye && <p>{name(round.bye)} has a bye.</p>}
      {round.sittingOut.length > 0 && <p>No opponent was free for {round.sittingOut.map(name).join(", ")}.</p>}
      <MatchList
        {...props}
        round={round}
        matches={round.matches}
        alarmFor={({ rematch }) => (rematch ? "They meet again" : null)}
      />
    </div>
  );
}

/** The latest first. */
export function LatestMatches(props: DeskProps): VNode {
  const { latestRound: round } = props.desk;
  if (!round) return <p class="soft">None yet.</p>;
  return (
    <div class="stack tight">
      <MatchList {...props} round={round} matches={[...round.matches].reverse()} />
      {round.matchCount > round.matches.length && <p class="soft">Earlier matches are in the results file.</p>}
    </div>
  );
}
