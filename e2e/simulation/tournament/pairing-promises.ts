import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { Seen } from "./observe.ts";
import type { Turn } from "./steps.ts";

type Match = NonNullable<ReturnType<Seen["matches"]["get"]>>;

const idsIn = ({ entrants }: Match): (string | undefined)[] => entrants.map((entrant) => entrant?.id);
const isReady = ({ status, online, leftOut }: DeskEntrant): boolean => status === "active" && online && !leftOut;

/** Who is paired, and who is not. */
export function* pairingBreaches(turn: Turn): Iterable<string> {
  const { format } = turn.after.desk.tournament;
  if (format !== "gauntlet") yield* absentAreLeftOut(turn);
  if (format !== "arena") return;
  yield* nobodyPlaysTwo(turn);
  yield* opponentsChange(turn);
  yield* nobodyWaits(turn);
  yield* endHolds(turn);
}

function newMatches({ before, after }: Turn): [string, Match][] {
  return [...after.matches].filter(([key, { games }]) => !before.matches.has(key) && games.length > 0);
}

function* absentAreLeftOut(turn: Turn): Iterable<string> {
  const { before, after, steps } = turn;
  const isArena = after.desk.tournament.format === "arena";
  for (const [, match] of newMatches(turn)) {
    for (const is of match.entrants) {
      const was = before.desk.entrants.find(({ id }) => id === is?.id);
      const isAway = (entrant: DeskEntrant | undefined): boolean =>
        entrant !== undefined && (entrant.status !== "active" || entrant.leftOut || (isArena && !entrant.online));
      if (isAway(was) && isAway(is) && steps.length === 1) yield `${is?.player.name} was paired while away`;
    }
    if (before.desk.tournament.paused && after.desk.tournament.paused) yield "a match began during a pause";
  }
  for (const [key, { games }] of after.matches) {
    const game = after.games.get(games[0] ?? "") as Game | undefined;
    const missedNow = game?.result?.reason === "timeout" && !before.games.get(game.id)?.result;
    if (!missedNow || game.moves.length > game.start + 1 || steps[0] !== "wait") continue;
    const loser = after.matches.get(key)?.entrants[Number(game.result?.winner === "scheduler")];
    if (!loser?.leftOut) yield `${loser?.player.name} never moved, and is not left out`;
  }
}

function* nobodyPlaysTwo({ after }: Turn): Iterable<string> {
  const isOn = (id: string): boolean => !hasEnded(after.games.get(id) as Game) && !after.games.get(id)?.held;
  const playing = [...after.matches.values()].filter(({ games }) => games.some(isOn)).flatMap(idsIn);
  if (new Set(playing).size < playing.length) yield "someone is in two matches at once";
}

function* opponentsChange(turn: Turn): Iterable<string> {
  const { before, after } = turn;
  const there = before.desk.entrants.filter(
    (was) => isReady(was) && after.desk.entrants.some((is) => is.id === was.id && isReady(is)),
  );
  const all = [...after.matches.values()];
  for (const [, match] of there.length >= 3 ? newMatches(turn) : []) {
    for (const id of idsIn(match)) {
      const last = all.slice(0, all.indexOf(match)).findLast((earlier) => idsIn(earlier).includes(id));
      if (last && `${idsIn(last).sort()}` === `${idsIn(match).sort()}`) yield "the same two met twice running";
    }
  }
}

/** Of any three who are free, some two may meet. */
function* nobodyWaits({ before, after, steps, waitedMs }: Turn): Iterable<string> {
  const { status, paused, timeLeftMs, durationSeconds, restSeconds } = after.desk.tournament;
  const isOpen = status === "running" && !paused && (timeLeftMs ?? 0) > 100 * (durationSeconds ?? 0);
  if (!isOpen || steps[0] !== "wait" || waitedMs < 1000 * ((restSeconds ?? 0) + 2)) return;
  const busy = [...after.matches].flatMap(([key, match]) => (before.matches.get(key)?.points ? [] : idsIn(match)));
  const free = after.desk.entrants.filter((entrant) => isReady(entrant) && !busy.includes(entrant.id));
  if (free.length >= 3) yield `${free.length} are free, and none was paired`;
}

function* endHolds(turn: Turn): Iterable<string> {
  const { before, after } = turn;
  const { status, timeLeftMs, durationSeconds } = before.desk.tournament;
  // A crash takes the clock back to its last heartbeat.
  const isClosed = status === "finished" || (timeLeftMs !== null && timeLeftMs + 1000 <= 100 * (durationSeconds ?? 0));
  if (isClosed && newMatches(turn).length > 0) yield "a match began at the very end";
  for (const [key, { points, decision }] of status === "finished" ? after.matches : [])
    if (points && !decision && !before.matches.get(key)?.points) yield "a match counts that was cut off";
}
