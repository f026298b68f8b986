import { memoized } from "@bvs/shared/memoized";
import type { EntrantStatus } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pair, Pairing } from "@bvs/shared/tournament/rounds";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { Paired, RoundStarted } from "./events.ts";

/** A match's result that does not come from the board. */
export interface Ruling {
  /** Null once it was undone. */
  readonly decision: Decision | null;
  /** Set for a forfeit: who left, and how. */
  readonly leaver?: { readonly entrant: EntrantNumber; readonly status: EntrantStatus };
}

/** Times are uptime. */
export interface RoundState extends Pairing {
  /** The deal of all its matches, or else that of each. */
  readonly deal?: string;
  readonly deals?: readonly string[];
  readonly rulings: Readonly<Record<number, Ruling | undefined>>;
  readonly timer?: { readonly endsAt: number; readonly pausedAt: number | null };
  /** How often each has waited while others were paired, since their last match. */
  readonly passedOver?: Readonly<Record<EntrantNumber, number | undefined>>;
  /** Once its time is up: the matches that were unfinished then. */
  readonly cutOff?: ReadonlySet<number>;
}

export function forfeit(pair: Pair, entrant: EntrantNumber, status: EntrantStatus): Ruling {
  return { decision: pair[0] === entrant ? "second" : "first", leaver: { entrant, status } };
}

export function newRound({ pairing, deal, endsAt }: RoundStarted): RoundState {
  const absent = new Set(pairing.absent);
  const rulings = pairing.pairs.flatMap((pair, match) => {
    const entrant = pair.find((one) => absent.has(one));
    return entrant === undefined ? [] : [[match, forfeit(pair, entrant, "withdrawn")] as const];
  });
  const timer = endsAt === undefined ? undefined : { endsAt, pausedAt: null };
  return { ...pairing, deal, timer, rulings: Object.fromEntries(rulings) };
}

export function withMoreMatches(round: RoundState, { pairs, deals, passedOver }: Paired): RoundState {
  const counts = { ...round.passedOver };
  for (const entrant of pairs.flat()) delete counts[entrant];
  for (const entrant of passedOver) counts[entrant] = (counts[entrant] ?? 0) + 1;
  return {
    ...round,
    pairs: [...round.pairs, ...pairs],
    deals: deals && [...(round.deals ?? []), ...deals],
    passedOver: counts,
  };
}

export function withRuling(round: RoundState, match: number, ruling: Ruling): RoundState {
  return { ...round, rulings: { ...round.rulings, [match]: ruling } };
}

export function withPause(round: RoundState, paused: boolean, uptime: number): RoundState {
  if (!round.timer) return round;
  const { endsAt, pausedAt } = round.timer;
  const timer = paused
    ? { endsAt, pausedAt: uptime }
    : { endsAt: endsAt + Math.max(0, uptime - (pausedAt ?? uptime)), pausedAt: null };
  return { ...round, timer };
}

/** Null for a round with no time limit. */
export function timeLeftMs({ timer }: RoundState, uptime: number): number | null {
  return timer ? Math.max(0, timer.endsAt - (timer.pausedAt ?? uptime)) : null;
}

const matchesByEntrant = memoized((pairs: readonly Pair[]) => {
  const matches = new Map<EntrantNumber, number[]>();
  for (const [match, pair] of pairs.entries())
    for (const entrant of pair) if (!matches.get(entrant)?.push(match)) matches.set(entrant, [match]);
  return matches;
});

/** An entrant's matches in a round, in order. */
export function matchesOf(round: RoundState | undefined, entrant: EntrantNumber): readonly number[] {
  return (round && matchesByEntrant(round.pairs).get(entrant)) ?? [];
}

/** The latest of them. */
export function matchOf(round: RoundState | undefined, entrant: EntrantNumber): number | undefined {
  return matchesOf(round, entrant).at(-1);
}

export function opponentIn(round: RoundState, match: number, entrant: EntrantNumber): EntrantNumber | undefined {
  return round.pairs[match]?.find((other) => other !== entrant);
}

/** Whether one of a match's two has been paired again in its round, so that it can never go on. */
export function isSuperseded(round: RoundState, match: number): boolean {
  return (round.pairs[match] as Pair).some((entrant) => matchOf(round, entrant) !== match);
}
