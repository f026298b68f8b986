import type { Refusal } from "@bvs/shared/protocol/errors";
import { generateName } from "@bvs/shared/protocol/generated-name";
import type { Player } from "@bvs/shared/protocol/player";
import type { Door } from "@bvs/shared/protocol/tournament";
import type { JoinBody } from "@bvs/shared/protocol/tournament-schemas";
import { randomStream } from "@bvs/shared/random";
import { type Failure, fail } from "@bvs/shared/result";
import { append, type Judged } from "../append.ts";
import {
  currentEntrants,
  type Entrant,
  entrantOf,
  freeStudents,
  publicName,
  studentPlaying,
  studentWithKey,
} from "../entrant.ts";
import type { ListedStudent, TournamentEvent } from "../events.ts";
import { formatOf } from "../formats/formats.ts";
import { nameKey } from "../names.ts";
import { refusalOf, relationOf } from "../permissions.ts";
import { statusOf } from "../progress.ts";
import type { Snapshot } from "../snapshot.ts";
import type { TournamentState } from "../state.ts";
import { comeBack } from "./attendance.ts";
import { namesInUse, studentNamed, unlistHolder } from "./identity.ts";

/** Pairing a larger field would take too long. */
const MAX_ENTRANTS = 1000;

const LOCKED = fail("conflict", "The teacher has locked this room. Ask them to let you in.");
const PLACE_GONE = fail(
  "conflict",
  "That name has just been taken, or the list has changed. Pick again, or tell your teacher.",
);

/** A place changes with its name, so that a page which shows an old list cannot pick someone else. */
function placeOf(id: string, revision: number): string {
  return revision === 0 ? id : `${id}-${revision}`;
}

function listPlace({ key, revision }: ListedStudent): string {
  return placeOf(`list-${key}`, revision);
}

function seatPlace({ number, revision }: Entrant): string {
  return placeOf(`seat-${number}`, revision);
}

/** What shuts every way in, to a released seat too. */
function whyBarred(snapshot: Snapshot, player: Player): Failure<Refusal> | null {
  const { state } = snapshot;
  const { admits } = state.setup;
  const refusal = refusalOf(state, relationOf(state, player.id), "join");
  if (refusal) return refusal;
  if (statusOf(snapshot) === "finished") return fail("conflict", "This tournament has finished.");
  const isWrongKind = admits === (player.program ? "people" : "programs");
  return isWrongKind ? fail("conflict", `This tournament admits only ${admits}.`) : null;
}

function whyNoNewcomers(state: TournamentState): Failure<Refusal> | null {
  if (state.switches.locked) return LOCKED;
  const isFull = currentEntrants(state).length >= MAX_ENTRANTS;
  return isFull ? fail("conflict", `This tournament is full, at ${MAX_ENTRANTS} entrants.`) : null;
}

/** A person's seat is for a person, and a program's for a program. */
function seatsFor({ entrants }: TournamentState, player: Player): Entrant[] {
  return entrants.filter(
    ({ released, status, program }) => released && status !== "removed" && program === Boolean(player.program),
  );
}

export function doorOf(snapshot: Snapshot, player: Player): Door {
  const { state } = snapshot;
  const relation = relationOf(state, player.id);
  const barred = whyBarred(snapshot, player);
  const closed = barred ?? whyNoNewcomers(state);
  const seats = barred ? [] : seatsFor(state, player);
  const students = closed || state.setup.class ? [] : freeStudents(state);
  return {
    id: state.id,
    name: state.setup.name,
    role: relation === "host" ? "host" : relation === "active" ? "entrant" : null,
    asStudent: relation === "student",
    withdrawn: relation === "withdrawn",
    closed: closed?.error.message ?? null,
    places: [
      ...seats.map((entrant) => ({ place: seatPlace(entrant), name: publicName(state.setup, entrant) })),
      ...students.map((student) => ({ place: listPlace(student), name: student.label })),
    ],
  };
}

/** Every way in: as someone new, as a class's student, as a name on the list, to a released seat, or back to one's own. */
export function judgeJoin(snapshot: Snapshot, player: Player, { name = player.name, place }: JoinBody): Judged {
  const { state } = snapshot;
  const mine = entrantOf(state, player.id);
  const student = mine && studentWithKey(state, mine.student);
  const listed = studentPlaying(state, player.id);
  const isOwn = mine && (!place || listed || place === seatPlace(mine) || (student && place === listPlace(student)));
  if (isOwn && mine.status === "active" && !mine.released) return append(...comeBack(snapshot, mine));

  const barred = whyBarred(snapshot, player);
  if (barred) return barred;
  if (isOwn) return judgeReturn(snapshot, mine);
  if (mine && (mine.played || mine.status === "active"))
    return fail("conflict", `This device is in as ${mine.name}. If that is wrong, press “That's not me”.`);
  const leaving: TournamentEvent[] = mine ? [{ type: "discarded", entrant: mine.number }] : [];

  // A program has no page to pick its seat from, and finds it by name.
  const seat = seatsFor(state, player).find((entrant) =>
    place ? seatPlace(entrant) === place : entrant.program && nameKey(entrant.name) === nameKey(name),
  );
  if (seat)
    return append(
      ...leaving,
      { type: "reseated", entrant: seat.number, player: player.id },
      ...comeBack(snapshot, seat),
    );

  const closed = whyNoNewcomers(state);
  if (closed) return closed;
  const free = freeStudents(state);
  const picked = listed ?? (place ? free.find((one) => listPlace(one) === place) : studentNamed(free, name));
  if (place && !picked) return PLACE_GONE;
  return append(
    ...leaving,
    ...(picked ? unlistHolder(state, picked) : []),
    {
      type: "joined",
      player: player.id,
      name: picked?.label ?? namesInUse(state).take(name),
      nickname: freshNickname(state),
      program: Boolean(player.program),
      student: picked?.key,
    },
    ...(formatOf(state.setup).onJoin?.(state) ?? []),
  );
}

/** Releasing a seat is the host's leave to take it, in a locked room too. */
function judgeReturn(snapshot: Snapshot, mine: Entrant): Judged {
  const { switches, setup } = snapshot.state;
  const back = comeBack(snapshot, mine);
  if (mine.released) return append({ type: "released", entrant: mine.number, released: false }, ...back);
  return switches.locked && !formatOf(setup).returnsWhenLocked ? LOCKED : append(...back);
}

/**
 * "That's not me". A wrong pick is undone if nothing has come of it. Otherwise the host must say who this is, or
 * anyone could leave their results behind and start afresh.
 */
export function judgeNotMe(snapshot: Snapshot, mine: Entrant): Judged {
  const isOpen = statusOf(snapshot) !== "finished";
  if (isOpen && mine.justSeated) return append({ type: "vacated", entrant: mine.number });
  if (isOpen && !mine.played && !snapshot.state.switches.locked)
    return append({ type: "discarded", entrant: mine.number });
  return mine.disputed ? append() : append({ type: "disputed", entrant: mine.number });
}

function freshNickname({ seed, entrants }: TournamentState): string {
  const random = randomStream(seed, "nickname", entrants.length);
  const taken = new Set(entrants.map(({ nickname }) => nickname));
  const draws = Array.from({ length: 8 }, () => generateName(random));
  let nickname = draws.find((draw) => !taken.has(draw));
  for (let count = 2; !nickname || taken.has(nickname); count++) nickname = `${draws[0]} (${count})`;
  return nickname;
}
