import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { EntrantStatus, Student, Switches, TournamentId } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pairing } from "@bvs/shared/tournament/rounds";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { Founded, Joined, TournamentEvent } from "./log.ts";

export interface Entrant extends Omit<Joined, "type"> {
  readonly number: EntrantNumber;
  /** Those who sat here before the seat was given to another device. */
  readonly formerPlayers: readonly PlayerId[];
  readonly status: EntrantStatus;
  readonly released: boolean;
  /** In a gauntlet: the game of each stage that was begun. */
  readonly stages: Readonly<Record<number, GameId>>;
}

export interface Ruled {
  readonly decision: Decision;
  /** Set where it follows from someone's leaving, and so is undone by their return. */
  readonly leaver?: EntrantNumber;
}

export interface RoundState extends Pairing {
  readonly decisions: Readonly<Record<number, Ruled | undefined>>;
}

/** What a tournament's log adds up to. Results are not in it: they are its games'. Times are dates. */
export interface TournamentState extends Pick<Founded, "setup" | "code" | "seed"> {
  readonly id: TournamentId;
  readonly createdAt: number;
  readonly seq: number;
  readonly lastEventAt: number;
  readonly hosts: readonly PlayerId[];
  readonly keyHash: string | null;
  readonly switches: Switches;
  readonly students: readonly Student[];
  readonly entrants: readonly Entrant[];
  readonly askedRounds: number | null;
  readonly plannedRounds: number | null;
  readonly rounds: readonly RoundState[];
  readonly nextRoundAt: number | null;
  readonly ended: boolean;
}

export function foundedState(
  id: TournamentId,
  { setup, code, seed, host, rounds }: Founded,
  at: number,
): TournamentState {
  return {
    id,
    setup,
    code,
    seed,
    createdAt: at,
    seq: 1,
    lastEventAt: at,
    hosts: [host],
    keyHash: null,
    switches: { autoStart: false, locked: false, paused: false },
    students: [],
    entrants: [],
    askedRounds: rounds,
    plannedRounds: rounds,
    rounds: [],
    nextRoundAt: null,
    ended: false,
  };
}

export function stateAfter(state: TournamentState, event: TournamentEvent, at: number): TournamentState {
  return { ...state, ...effect(state, event), seq: state.seq + 1, lastEventAt: at };
}

function effect(state: TournamentState, event: TournamentEvent): Partial<TournamentState> {
  const { entrants } = state;
  const changed = (
    number: EntrantNumber,
    change: (entrant: Entrant) => Partial<Entrant>,
  ): Pick<TournamentState, "entrants"> => ({
    entrants: entrants.map((entrant) => (entrant.number === number ? { ...entrant, ...change(entrant) } : entrant)),
  });
  switch (event.type) {
    case "joined":
      return {
        entrants: [
          ...entrants,
          { ...event, number: entrants.length, formerPlayers: [], status: "active", released: false, stages: {} },
        ],
      };
    case "listed":
      return { students: event.students };
    case "switched":
      return { switches: { ...state.switches, ...event.switches } };
    case "keyed":
      return { keyHash: event.hash };
    case "host-added":
      return { hosts: [...state.hosts, event.player] };
    case "renamed":
      return changed(event.entrant, () => ({ name: event.name }));
    case "status-set":
      return { ...changed(event.entrant, () => ({ status: event.status })), ...forfeitOrReturn(state, event) };
    case "released":
      return changed(event.entrant, () => ({ released: event.released }));
    case "reseated":
      return changed(event.entrant, ({ player, formerPlayers }) => ({
        player: event.player,
        formerPlayers: [...formerPlayers, player],
        released: false,
      }));
    case "round-started":
      return {
        rounds: [...state.rounds, { ...event.pairing, decisions: {} }],
        plannedRounds: event.plannedRounds,
        nextRoundAt: null,
      };
    case "stage-started":
      return changed(event.entrant, ({ stages }) => ({ stages: { ...stages, [event.stage]: event.game } }));
    case "decided":
      return withDecision(state, event.match, event.decision ? { decision: event.decision } : undefined);
    case "counted-down":
      return { nextRoundAt: event.until };
    case "ended":
      return { ended: true, nextRoundAt: null };
  }
}

function forfeitOrReturn(
  state: TournamentState,
  { entrant, status, forfeits }: Extract<TournamentEvent, { type: "status-set" }>,
): Partial<TournamentState> {
  const round = state.rounds.at(-1);
  if (forfeits !== null) {
    return withDecision(state, forfeits, {
      decision: round?.pairs[forfeits]?.[0] === entrant ? "second" : "first",
      leaver: entrant,
    });
  }
  const given = round?.pairs.findIndex((_, match) => round.decisions[match]?.leaver === entrant) ?? -1;
  return status === "active" && given >= 0 && !state.ended ? withDecision(state, given, undefined) : {};
}

function withDecision({ rounds }: TournamentState, match: number, ruled: Ruled | undefined): Partial<TournamentState> {
  const latest = rounds.at(-1) as RoundState;
  return { rounds: rounds.with(-1, { ...latest, decisions: { ...latest.decisions, [match]: ruled } }) };
}

/** Someone who joined twice by mistake, and then took their first seat back, is the one who is still playing. */
export function entrantOf({ entrants }: TournamentState, player: PlayerId): Entrant | undefined {
  return (
    entrants.find((entrant) => entrant.player === player && entrant.status === "active") ??
    entrants.find((entrant) => entrant.player === player)
  );
}

export function entrantAt({ entrants }: TournamentState, number: EntrantNumber): Entrant {
  return entrants[number] as Entrant;
}

/** What other students, and anyone with a game's link, see. */
export function publicName({ setup }: TournamentState, { name, nickname }: Entrant): string {
  return setup.nicknames ? nickname : name;
}

export function hasPlayed({ rounds }: TournamentState, { number, stages }: Entrant): boolean {
  return (
    Object.keys(stages).length > 0 ||
    rounds.some(({ pairs, bye }) => bye === number || pairs.some((pair) => pair.includes(number)))
  );
}
