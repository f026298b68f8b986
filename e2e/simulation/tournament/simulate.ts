import { range, sum } from "@bvs/shared/lists";
import { sql } from "kysely";
import { openSqlite } from "../../../server/src/store/sqlite.ts";
import { ManualTime } from "../../../server/src/testing/manual-time.ts";
import { Host } from "../host.ts";
import { Weather } from "../weather.ts";
import { Lesson } from "./lesson.ts";
import { observe, type Seen } from "./observe.ts";
import { Promises } from "./promises.ts";
import { STEPS, type Step, type StepName } from "./steps.ts";

const MOST_TURNS = 70;
/** Chance alone would seldom end an arena in the middle of a match, and then play that match out. */
const LAST_STEPS: readonly StepName[] = ["end", "play", "play", "play"];
/** Long enough for the sweep to finish what a crash cut short. */
const RECOVERY_MS = 2000;

const garble = (from: string, to: string): string =>
  `after insert on tournament_events begin update tournament_events set event = replace(event, '${from}', '${to}')
   where tournament_id = new.tournament_id and seq = new.seq; end`;

/** Triggers that break what is stored, to show that the simulation notices. */
export const TOURNAMENT_SABOTAGES = {
  forfeits: garble(',"forfeitStands":true', ""),
  students: garble(',"student":"', ',"lost":"'),
  "cut-offs": garble('"cutOff":[', '"cutOff":[],"lost":['),
  hosts: garble('"type":"hosts-removed","kept"', '"type":"host-added","player"'),
  aliases: "before update on entrants begin select raise(ignore); end",
};
export type TournamentSabotage = keyof typeof TOURNAMENT_SABOTAGES;

/** Runs a lesson of random steps, and returns how its promises were first broken. The seed decides everything. */
export async function simulateTournament(seed: number, sabotage: TournamentSabotage | null = null): Promise<string[]> {
  const database = await openSqlite(":memory:");
  if (sabotage) await sql.raw(`create trigger sabotage ${TOURNAMENT_SABOTAGES[sabotage]}`).execute(database);
  const time: ManualTime = new ManualTime(() => host.settled());
  const weather = new Weather(seed, time, null);
  weather.stormy = false;
  const host = new Host(database, weather);
  const lesson = new Lesson(host, weather, time);
  try {
    await lesson.open();
    return await runTurns(lesson);
  } finally {
    host.crash();
    await host.settled();
    await database.destroy();
  }
}

async function runTurns(lesson: Lesson): Promise<string[]> {
  const promises = new Promises(lesson);
  const joiningTurns = lesson.weather.between(3, 14);
  let before = await observe(lesson);
  const last = [...LAST_STEPS];
  for (let turn = 0, left = MOST_TURNS; last.length > 0; turn++) {
    for (const device of lesson.devices) device.heard = [];
    const drawn =
      turn < joiningTurns ? lesson.oneOf(["join", "join", "join", "join", "list"] as const) : drawStep(lesson);
    const first = left > 0 ? drawn : (last.shift() as StepName);
    const startedAt = lesson.time.now();
    const { breaches, ...ran } = await runStep(lesson, first, before);
    const after = await observe(lesson);
    breaches.push(...(await promises.breaches({ ...ran, waitedMs: lesson.time.now() - startedAt, before, after })));
    if (breaches.length > 0) return breaches.map((breach) => `${breach} (turn ${turn}: ${ran.steps.join(" beside ")})`);
    before = after;
    // Little can happen after the end, but an undoing can.
    left -= after.desk.tournament.status === "finished" ? 6 : 1;
  }
  return [];
}

/** Runs a step alone, beside another, or into a crash. */
async function runStep(lesson: Lesson, first: StepName, seen: Seen) {
  const step: Step = STEPS[first];
  const second = step.races && lesson.chance(0.25) ? drawStep(lesson) : null;
  const steps = second && (STEPS[second] as Step).races ? [first, second] : [first];
  const crashed = Boolean(step.races) && first !== "play" && steps.length === 1 && lesson.chance(0.06);
  const running = Promise.all(steps.map((name) => STEPS[name].run(lesson, seen)));
  if (crashed) {
    running.catch(() => {});
    for (const _ of range(1, lesson.weather.between(1, 3))) await new Promise(setImmediate);
    await lesson.restart();
    await lesson.time.advance(RECOVERY_MS);
    return { steps, crashed, breaches: [] as string[] };
  }
  const outcomes = await running;
  await lesson.settle();
  // What one step knew of the tournament does not hold beside another.
  const breaches = steps.length === 1 ? outcomes.filter((outcome) => typeof outcome === "string") : [];
  return { steps, crashed, breaches };
}

function drawStep({ weather }: Lesson): StepName {
  let point = weather.random() * sum(Object.values(STEPS).map(({ weight }) => weight));
  for (const [name, { weight }] of Object.entries(STEPS)) {
    point -= weight;
    if (point < 0) return name as StepName;
  }
  return "wait";
}
