import { memoized } from "@bvs/shared/memoized";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { EntrantStatus, TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { ListedStudent, StudentKey } from "./events.ts";

/** A place in one tournament. It owns the games and the results; who it is, and on which device, can both change. */
export interface Entrant {
  readonly number: EntrantNumber;
  readonly name: string;
  /** How often the name has changed. */
  readonly revision: number;
  readonly nickname: string;
  readonly program: boolean;
  /** No two entrants are the same student. */
  readonly student: StudentKey | null;
  /** For someone whom a new list has left out: the id that they had. */
  readonly formerId: string | null;
  /** No two entrants have the same player. A seat with none has its `entrantId` here. */
  readonly player: PlayerId;
  readonly formerPlayers: readonly PlayerId[];
  readonly status: EntrantStatus;
  /** Whether the seat waits to be taken on another device. */
  readonly released: boolean;
  /** Whether the player took the seat over, and no game has begun since. */
  readonly justSeated: boolean;
  readonly disputed: boolean;
  readonly discarded: boolean;
  /** Whether they were ever paired, had a bye or began a game. */
  readonly played: boolean;
  /** The latest game in which they never moved, and after which they said that they are back. */
  readonly returnedAfter: GameId | null;
  /** The puzzles that are their own to play, where each entrant has some. */
  readonly deals: readonly string[] | null;
  /** The game of each stage that they asked for. */
  readonly stages: Readonly<Record<number, GameId>>;
}

interface People {
  readonly entrants: readonly Entrant[];
  readonly students: readonly ListedStudent[];
}

/** An entrant's public id, which cannot be taken for a person's: theirs have no dash. */
export function entrantId({ number }: Pick<Entrant, "number">): string {
  return `entrant-${number}`;
}

export function entrantAt({ entrants }: People, number: EntrantNumber): Entrant {
  return entrants[number] as Entrant;
}

export function entrantOf({ entrants }: People, player: PlayerId | null): Entrant | undefined {
  return entrants.find((entrant) => entrant.player === player && !entrant.discarded);
}

export function currentEntrants({ entrants }: People): Entrant[] {
  return entrants.filter(({ discarded }) => !discarded);
}

export function activeEntrants({ entrants }: People): EntrantNumber[] {
  return entrants.filter(({ status }) => status === "active").map(({ number }) => number);
}

/** Whoever left before playing at all, such as a prank name, is not ranked. */
export function rankedEntrants({ entrants }: People): EntrantNumber[] {
  return entrants.filter(({ status, played }) => status === "active" || played).map(({ number }) => number);
}

const byKey = memoized(
  (students: People["students"]) => new Map<StudentKey | null, ListedStudent>(students.map((one) => [one.key, one])),
);

export function studentWithKey({ students }: People, key: StudentKey | null): ListedStudent | undefined {
  return byKey(students).get(key);
}

const byPlayer = memoized(
  (students: People["students"]) =>
    new Map<PlayerId | null | undefined, ListedStudent>(students.map((one) => [one.player, one])),
);

/** In a class's tournament, the student who a player is. */
export function studentPlaying({ students }: People, player: PlayerId | null): ListedStudent | undefined {
  const student = byPlayer(students).get(player);
  return student?.left ? undefined : student;
}

/** The institution's id for an entrant. */
export function studentIdOf(people: People, { student, formerId }: Entrant): string | null {
  return studentWithKey(people, student)?.id ?? formerId;
}

/** Those on the class list who can be picked. Removing someone who never played frees the name. */
export function freeStudents({ entrants, students }: People): ListedStudent[] {
  const held = new Set(
    entrants.filter(({ status, played }) => status !== "removed" || played).map(({ student }) => student),
  );
  return students.filter(({ key, left }) => !held.has(key) && !left);
}

/** What other students, and anyone with a game's link, see. */
export function publicName({ nicknames }: TournamentSetup, { name, nickname }: Entrant): string {
  return nicknames ? nickname : name;
}
