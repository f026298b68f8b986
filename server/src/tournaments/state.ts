import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Switches, TournamentId } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pair } from "@bvs/shared/tournament/rounds";
import { type TopicState, topicAfter } from "./debrief/topic.ts";
import { type Entrant, entrantId } from "./entrant.ts";
import type { Founded, ListedStudent, StatusSet, StudentKey, TournamentEvent } from "./events.ts";
import { forfeit, newRound, type RoundState, withMoreMatches, withPause, withRuling } from "./round.ts";

/**
 * What a tournament's log adds up to. Results are not in it: they are its games'. Times are dates.
 * In a class's tournament, `hosts` and `students` are the class's.
 */
export interface TournamentState extends Pick<Founded, "setup" | "code" | "seed"> {
  readonly id: TournamentId;
  readonly createdAt: number;
  readonly seq: number;
  readonly lastEventAt: number;
  readonly hosts: readonly PlayerId[];
  readonly keyHash: string | null;
  readonly projectorKey: string;
  readonly switches: Switches;
  readonly students: readonly ListedStudent[];
  readonly studentKeysUsed: number;
  /** Where in the log the class list is. */
  readonly listSeq: number | null;
  readonly entrants: readonly Entrant[];
  readonly askedRounds: number | null;
  readonly plannedRounds: number | null;
  readonly rounds: readonly RoundState[];
  readonly nextRoundAt: number | null;
  readonly extensions: Readonly<Record<StudentKey, number | undefined>>;
  /** The deadlines up to this date have been acted on. */
  readonly passedUntil: number;
  /** What the debrief has on the projector. */
  readonly topic: TopicState | null;
  readonly ended: boolean;
}

export function foundedState(id: TournamentId, founded: Founded, at: number): TournamentState {
  const { setup, code, seed, host, rounds } = founded;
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
    projectorKey: "",
    switches: { autoStart: false, locked: false, paused: false },
    students: [],
    studentKeysUsed: 0,
    listSeq: null,
    entrants: [],
    askedRounds: rounds,
    plannedRounds: null,
    rounds: [],
    nextRoundAt: null,
    extensions: {},
    passedUntil: 0,
    topic: null,
    ended: false,
  };
}

export function stateAfter(state: TournamentState, event: TournamentEvent, at: number): TournamentState {
  return { ...state, ...effect(state, event), seq: state.seq + 1, lastEventAt: at };
}

const NO_STAGES: Readonly<Record<number, GameId>> = {};
const PLAYS = { played: true, justSeated: false } as const;

function effect(state: TournamentState, event: TournamentEvent): Partial<TournamentState> {
  const { entrants } = state;
  const entrant = ("entrant" in event && entrants[event.entrant]) as Entrant;
  const changed = (change: Partial<Entrant>): Pick<TournamentState, "entrants"> => ({
    entrants: entrants.with(entrant.number, { ...entrant, ...change }),
  });
  const seated = (player: PlayerId): Partial<Entrant> => ({
    player,
    formerPlayers: [...new Set([...entrant.formerPlayers, entrant.player])],
  });
  switch (event.type) {
    case "joined": {
      const { player, name, nickname, program, student = null } = event;
      const joined: Entrant = {
        number: entrants.length,
        name,
        revision: 0,
        nickname,
        program,
        student,
        formerId: null,
        player,
        formerPlayers: [],
        status: "active",
        released: false,
        justSeated: false,
        disputed: false,
        discarded: false,
        played: false,
        returnedAfter: null,
        deals: null,
        stages: NO_STAGES,
      };
      return { entrants: [...entrants, joined] };
    }
    case "listed":
      return { students: event.students, studentKeysUsed: event.keysUsed, listSeq: state.seq };
    case "identified": {
      const { name, student, formerId = null, byHost } = event;
      const revision = entrant.revision + Number(name !== entrant.name);
      return changed({ name, revision, student, formerId, disputed: entrant.disputed && !byHost });
    }
    case "renamed":
      return changed({ name: event.name });
    case "disputed":
      return changed({ disputed: true });
    case "discarded":
      return changed({ ...seated(entrantId(entrant)), discarded: true, status: "removed", student: null });
    case "status-set":
      return {
        ...changed({ status: event.status }),
        ...inLatestRound(state, (round) => forfeitOrReturn(state, round, event)),
      };
    case "returned":
      return changed({ returnedAfter: event.game });
    case "released":
      return changed({ released: event.released });
    case "reseated":
      return changed({ ...seated(event.player), released: false, justSeated: true });
    case "vacated":
      return changed({ ...seated(entrantId(entrant)), released: true, justSeated: false });
    case "switched": {
      const { switches, uptime } = event;
      const { paused } = switches;
      const timer =
        paused !== undefined &&
        uptime !== undefined &&
        inLatestRound(state, (round) => withPause(round, paused, uptime));
      return { switches: { ...state.switches, ...switches }, ...timer };
    }
    case "amended":
      return { setup: { ...state.setup, ...event.setup } };
    case "keyed":
      return { keyHash: event.hash };
    case "projector-keyed":
      return { projectorKey: event.key };
    case "host-added":
      return { hosts: [...state.hosts, event.player] };
    case "hosts-removed":
      return { hosts: [event.kept], keyHash: null };
    case "round-started":
      return {
        rounds: [...state.rounds, newRound(event)],
        entrants: playing(entrants, [...event.pairing.pairs.flat(), event.pairing.bye]),
        plannedRounds: event.plannedRounds,
        nextRoundAt: null,
        topic: null,
      };
    case "paired":
      return {
        ...inLatestRound(state, (round) => withMoreMatches(round, event)),
        entrants: playing(entrants, event.pairs.flat()),
      };
    case "time-up":
      return inLatestRound(state, (round) => ({ ...round, cutOff: new Set(event.cutOff) }));
    case "dealt":
      return changed({ deals: event.deals });
    case "stage-started":
      return changed({ ...PLAYS, stages: { ...entrant.stages, [event.stage]: event.game } });
    case "decided": {
      const { match, decision, leaver } = event;
      const left = leaver === undefined ? undefined : entrants[leaver];
      const ruling = { decision, leaver: left && { entrant: left.number, status: left.status } };
      return inLatestRound(state, (round) => withRuling(round, match, ruling));
    }
    case "counted-down":
      return { nextRoundAt: event.until };
    case "extended":
      return { extensions: { ...state.extensions, [event.student]: event.deadline ?? undefined } };
    case "deadline-passed":
      return { passedUntil: event.until };
    case "stage-reset": {
      const { [event.stage]: _, ...stages } = entrant.stages;
      return changed({ stages });
    }
    case "reopened":
      return { ended: false, topic: null };
    case "ended":
      return { ended: true, nextRoundAt: null };
    default:
      return { topic: topicAfter(state.topic, event, state.seq) };
  }
}

function playing(entrants: readonly Entrant[], numbers: readonly (EntrantNumber | null)[]): Entrant[] {
  const paired = new Set(numbers);
  return entrants.map((entrant) =>
    paired.has(entrant.number) && (!entrant.played || entrant.justSeated) ? { ...entrant, ...PLAYS } : entrant,
  );
}

function inLatestRound(
  { rounds }: TournamentState,
  change: (round: RoundState) => RoundState,
): Partial<TournamentState> {
  const latest = rounds.at(-1);
  const changed = latest && change(latest);
  return changed && changed !== latest ? { rounds: rounds.with(-1, changed) } : {};
}

function forfeitOrReturn(state: TournamentState, round: RoundState, event: StatusSet): RoundState {
  const { entrant, status, forfeits, forfeitStands } = event;
  if (forfeits !== null) return withRuling(round, forfeits, forfeit(round.pairs[forfeits] as Pair, entrant, status));
  if (status !== "active" || forfeitStands || state.ended) return round;
  const given = round.pairs.findLastIndex((_, match) => round.rulings[match]?.leaver?.entrant === entrant);
  return given < 0 ? round : withRuling(round, given, { decision: null });
}
