import { BOTS } from "@bvs/shared/bots/bots";
import { replay } from "@bvs/shared/game/history";
import { roleAt } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import { hasEnded } from "@bvs/shared/protocol/game";
import type { EntrantBody } from "@bvs/shared/protocol/tournament-schemas";
import { shuffled } from "@bvs/shared/random";
import { DECISIONS } from "@bvs/shared/tournament/standings";
import type { Viewed } from "../../../server/src/tournaments/access.ts";
import { tournamentView } from "../../../server/src/tournaments/views/tournament.ts";
import { type Device, type Lesson, must } from "./lesson.ts";
import { entrantOn, type Seen } from "./observe.ts";

export const NAMES = ["Abe", "Bea", "Ines", "Omar", "Sam", "Zoë", "Kai", "Mira", "mira", "Mira\u200d", "Mir\u0430"];
const IDS = ["01", "02", "03", "04", "05", "06", "07", "08", "09"];
const MOST_DEVICES = 12;

export interface Step {
  readonly weight: number;
  /** What the host's word in it may change. */
  readonly changes?: "results" | "names";
  /** Whether it may run beside another, or be cut short by a crash. */
  readonly races?: true;
  /** Returns a breach that only this step can see, if there is one. `seen` is from before it. */
  run(lesson: Lesson, seen: Seen): Promise<unknown>;
}

/** One step of a lesson, or two that raced. */
export interface Turn {
  readonly steps: readonly StepName[];
  /** Whether the server crashed in the middle, so that what it was about to send is lost. */
  readonly crashed: boolean;
  readonly waitedMs: number;
  readonly before: Seen;
  readonly after: Seen;
}

function hear(device: Device, answer: Verdict<Viewed>): boolean {
  device.send("answer" as never, (answer.ok ? tournamentView(answer.value, { date: 0, uptime: 0 }) : answer) as never);
  return answer.ok;
}

async function someDevice(lesson: Lesson, chanceOfNew: number): Promise<Device> {
  const { devices } = lesson;
  if (devices.length === 0 || (devices.length < MOST_DEVICES && lesson.chance(chanceOfNew)))
    devices.push(await lesson.newDevice(lesson.chance(0.15)));
  else return lesson.oneOf(devices);
  return devices.at(-1) as Device;
}

async function look(lesson: Lesson, device: Device): Promise<void> {
  device.door = must(await lesson.services.entering.door(device.player, lesson.code));
  device.send("door" as never, device.door as never);
}

async function join(lesson: Lesson, seen: Seen): Promise<string | null> {
  const { entering, hosting } = lesson.services;
  const device = await someDevice(lesson, 0.6);
  if (!device.door || lesson.chance(0.3)) await look(lesson, device);
  // Now and then with a place that somebody else was offered.
  const { places = [] } = (lesson.chance(0.2) ? lesson.oneOf(lesson.devices) : device).door ?? {};
  const picked = places.length > 0 && lesson.chance(0.75) ? lesson.oneOf(places) : null;
  const request = picked ? { place: picked.place } : { name: lesson.oneOf(NAMES) };
  if (!hear(device, await entering.join(device.player, { code: lesson.code, ...request }))) return null;

  const desk = must(await hosting.desk(lesson.teacher.player.id, lesson.id));
  const [was, is] = [seen, { desk }].map((view) => entrantOn(view, device.player.id));
  const seat = seen.desk.entrants.find(({ id }) => id === is?.id);
  const { locked, admits, status, format } = seen.desk.tournament;
  if (is?.status !== "active") return "a join left its device outside";
  if (was?.id === is.id && was.status === "active") return null;
  if (was?.status === "removed") return "a removed device got in";
  if (status === "finished") return "someone joined after the end";
  if (device.player.program && admits === "people") return "a program got in among people";
  if (locked && !seat?.released && !(format === "arena" && was?.id === is.id)) return "someone got into a locked room";
  if (seat && seat !== was && (!seat.released || seat.status === "removed"))
    return "a seat was taken that was not free";
  return picked && picked.name !== is.player.name && picked.name !== is.nickname
    ? `picking ${picked.name} gave ${is.player.name}`
    : null;
}

async function play(lesson: Lesson, seen: Seen): Promise<string | null> {
  const { games } = lesson.services;
  const live = [...seen.games.values()].filter((game) => !hasEnded(game));
  if (live.length === 0) return null;
  let game = lesson.oneOf(live);
  for (let moves = lesson.weather.between(1, 9); moves > 0 && !hasEnded(game); moves--) {
    const ply = game.moves.length;
    const device = lesson.devices.find(({ playerId }) => playerId === game.players[roleAt(ply)]?.id);
    if (!device) break;
    const servers = BOTS.random(replay(game.rules, game.moves), lesson.weather.between(0, 999));
    const moved = lesson.chance(0.05)
      ? await games.resign(device.player.id, game.id).then(() => null)
      : await games.move(device, device.player.id, { id: game.id, ply, servers });
    if (moved?.ok && entrantOn(seen, device.player.id)?.status === "removed") return "a removed student moved";
    await lesson.settle();
    game = must(await games.find(game.id)).game;
    if (game.next) game = must(await games.find(game.next)).game;
  }
  return null;
}

async function replaceList(lesson: Lesson): Promise<void> {
  const { random } = lesson.weather;
  const kept = lesson.list.filter(() => lesson.chance(0.8));
  const unused = shuffled(IDS, random).filter((id) => !kept.some((student) => student.id === id));
  const added = unused.slice(0, lesson.weather.between(0, 4)).map((id) => ({ name: lesson.oneOf(NAMES), id }));
  const list = shuffled([...kept, ...added], random).slice(0, IDS.length);
  const [first, second] = list;
  if (first && second && lesson.chance(0.2))
    list.splice(0, 2, { ...first, id: second.id }, { ...second, id: first.id });
  else if (first && lesson.chance(0.3))
    list[0] = { name: lesson.oneOf(NAMES), ...(lesson.chance(0.7) && { id: first.id }) };
  lesson.list = list;
  must(await lesson.services.hosting.setStudents(lesson.teacher.player.id, lesson.id, list));
}

async function changeDesks(lesson: Lesson): Promise<void> {
  const { hosting } = lesson.services;
  const { id, teacher } = lesson;
  const next = await lesson.newDevice(false);
  must(await hosting.addHost(next.player.id, id, must(await hosting.newDeskKey(teacher.player.id, id)).key));
  must(await hosting.removeOtherHosts(next.player.id, id));
  lesson.title = `Week ${lesson.weather.between(1, 9)}`;
  must(await hosting.changeSettings(next.player.id, id, { name: lesson.title }));
  lesson.formerHosts.push(teacher);
  lesson.teacher = next;
}

function changeEntrant(
  change: (lesson: Lesson) => EntrantBody,
  preferred = (_: Seen["desk"]["entrants"][0]) => true,
): Step["run"] {
  return async (lesson, { desk: { entrants } }) => {
    const entrant = lesson.oneOf(entrants.some(preferred) ? entrants.filter(preferred) : entrants);
    if (entrant)
      await lesson.services.hosting.changeEntrant(lesson.teacher.player.id, lesson.id, entrant.id, change(lesson));
  };
}

function decide(undo: boolean): Step["run"] {
  return (lesson, { desk: { tournament } }) => {
    const round = Math.max(0, tournament.rounds.length - 1);
    const match = lesson.weather.between(0, Math.max(0, (tournament.rounds[round]?.matches.length ?? 0) - 1));
    const decision = undo ? null : lesson.oneOf(DECISIONS);
    return lesson.services.hosting.decide(lesson.teacher.player.id, lesson.id, { round, match, decision });
  };
}

async function settleRound(lesson: Lesson, { desk: { tournament } }: Seen): Promise<void> {
  const round = tournament.rounds.length - 1;
  for (const [match, { points }] of tournament.rounds[round]?.matches.entries() ?? [])
    if (!points)
      await lesson.services.hosting.decide(lesson.teacher.player.id, lesson.id, { round, match, decision: "draw" });
}

/** Asks about some move of some game, which the server refuses unless it was a mistake, or moves a question on. */
async function debrief(lesson: Lesson, { games, entries }: Seen): Promise<unknown> {
  const { services, teacher, id } = lesson;
  const [device, { question } = { question: null }] = [...entries].find(([, entry]) => entry.question) ?? [];
  if (!device || !question) {
    const point = [...entries.values()].find((entry) => entry.debrief?.turningPoint)?.debrief?.turningPoint;
    const asked = point
      ? { game: point.game, ply: point.moves.length }
      : { game: lesson.oneOf([...games.keys()]) ?? "none", ply: 1 };
    return services.debriefing.open(teacher.player.id, id, asked);
  }
  if (lesson.chance(0.5))
    return services.debriefing.answer(device.player.id, id, { question: question.number, servers: [1] });
  return services.debriefing[question.verdict ? "close" : "reveal"](teacher.player.id, id);
}

function asStudent(act: (lesson: Lesson, device: Device) => Promise<unknown>): Step["run"] {
  return async (lesson) => act(lesson, await someDevice(lesson, 0));
}

function flip(name: "paused" | "locked"): Step["run"] {
  return (lesson) =>
    lesson.services.hosting.changeSettings(lesson.teacher.player.id, lesson.id, { [name]: lesson.chance(0.3) });
}

export const STEPS = {
  join: { weight: 14, run: join },
  look: { weight: 2, races: true, run: asStudent(look) },
  play: { weight: 12, races: true, run: play },
  begin: {
    weight: 5,
    races: true,
    run: asStudent(({ services, id }, { player }) => services.entering.startStage(player.id, id, undefined)),
  },
  withdraw: {
    weight: 4,
    races: true,
    run: asStudent(async ({ services, id }, device) =>
      hear(device, await services.entering.withdraw(device.player.id, id)),
    ),
  },
  "come back": {
    weight: 3,
    races: true,
    async run({ services, devices, code }, seen) {
      const device = devices.find(({ player }) => {
        const entrant = entrantOn(seen, player.id);
        return entrant?.status === "withdrawn" || entrant?.leftOut;
      });
      if (device) hear(device, await services.entering.join(device.player, { code }));
    },
  },
  "not me": {
    weight: 2,
    races: true,
    run: asStudent(({ services, id }, { player }) => services.entering.sayNotMe(player.id, id)),
  },
  "drop or reconnect": {
    weight: 2,
    run: asStudent(async ({ services }, device) => {
      device.online = !device.online;
      services.peers[device.online ? "add" : "remove"](device);
    }),
  },
  wait: { weight: 6, run: (lesson) => lesson.time.advance(lesson.oneOf([500, 3000, 5000, 22_000])) },

  list: { weight: 4, changes: "names", run: replaceList },
  rename: { weight: 3, changes: "names", races: true, run: changeEntrant((lesson) => ({ name: lesson.oneOf(NAMES) })) },
  identify: {
    weight: 3,
    changes: "names",
    races: true,
    run: changeEntrant((lesson) => ({ student: `${lesson.weather.between(0, 8)}` })),
  },
  release: { weight: 4, races: true, run: changeEntrant((lesson) => ({ released: lesson.chance(0.9) })) },
  remove: {
    weight: 3,
    races: true,
    run: changeEntrant((lesson) => ({ status: lesson.chance(0.8) ? "removed" : "withdrawn" })),
  },
  "let back in": {
    weight: 3,
    changes: "results",
    races: true,
    run: changeEntrant(
      () => ({ status: "active" }),
      ({ status }) => status !== "active",
    ),
  },
  round: {
    weight: 9,
    races: true,
    run: ({ services, teacher, id }) => services.hosting.startRound(teacher.player.id, id),
  },
  decide: { weight: 3, changes: "results", races: true, run: decide(false) },
  undo: { weight: 4, changes: "results", races: true, run: decide(true) },
  "settle the round": { weight: 5, run: settleRound },
  pause: { weight: 2, races: true, run: flip("paused") },
  debrief: { weight: 2, races: true, run: debrief },
  lock: { weight: 2, races: true, run: flip("locked") },
  "change desks": { weight: 0.5, run: changeDesks },
  end: { weight: 0.2, races: true, run: ({ services, teacher, id }) => services.hosting.end(teacher.player.id, id) },
  restart: { weight: 2, run: (lesson) => lesson.restart() },
} as const satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;
