import { otherRole, type Role } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import { fail } from "@bvs/shared/result";
import { botId } from "../../server/src/games/bot-seats.ts";
import type { Setup } from "../../server/src/games/events.ts";
import { openSqlite } from "../../server/src/store/sqlite.ts";
import { ManualTime } from "../../server/src/testing/manual-time.ts";
import { Host } from "./host.ts";
import { Line } from "./line.ts";
import { breaches } from "./promise.ts";
import { Screen } from "./screen.ts";
import { type Sabotage, Weather } from "./weather.ts";

const TICK_MS = 500;
const STORM_MS = 20_000;
/** Screens have this long, once faults stop, to finish the game and agree on it. */
const CALM_MS = 120_000;

/** Plays one game through a storm of faults, and returns how the promise was broken. The seed decides everything. */
export async function simulate(seed: number, sabotage: Sabotage | null = null): Promise<string[]> {
  const database = await openSqlite(":memory:");
  const time: ManualTime = new ManualTime(() => host.settled());
  const weather = new Weather(seed, time, sabotage);
  const host = new Host(database, weather);

  weather.stormy = false;
  const { services } = await host.start();
  const role = weather.random() < 0.5 ? "builder" : "scheduler";
  const againstBot = weather.random() < 0.3;
  const creator = { playerId: null, send: () => {} };
  const created = await services.games.create(creator, "one", drawSetup(weather, role, againstBot));
  if (!created.ok) throw new Error(created.error.message);
  const { id } = created.value.game;

  weather.stormy = true;
  const screen = (name: string, player: string | null, seat: Role | null): Screen =>
    new Screen(name, id, seat, new Line(player, host, weather), weather);
  const screens = [screen("first player", "one", role), screen("spectator", null, null)];
  if (!againstBot) screens.push(screen("second player", "two", otherRole(role)));
  if (weather.random() < 0.3) screens.push(screen("second tab", "one", role));

  const allDone = (): boolean =>
    screens.every(({ state }) => state.known && hasEnded(state.known.game) && !state.pending);
  while (time.now() < STORM_MS + CALM_MS && !allDone()) {
    weather.stormy = time.now() < STORM_MS;
    await strike(weather, host, screens);
    await time.advance(TICK_MS);
  }

  weather.stormy = false;
  host.crash();
  const { games } = (await host.start()).services;
  const stored = await games.find(id).catch((error) => fail("unreadable", String(error)));
  host.crash();
  await database.destroy();
  return stored.ok ? breaches(stored.value.game, screens) : [`the stored game cannot be read: ${stored.error.message}`];
}

function drawSetup(weather: Weather, role: Role, againstBot: boolean): Setup {
  const opponent = againstBot ? botId("random") : "two";
  const timed = weather.random() < 0.4;
  return {
    rules: { size: weather.between(2, 5), alpha: weather.between(1, 3) },
    clock: timed ? { initialSeconds: weather.between(2, 30), incrementSeconds: weather.between(0, 2) } : null,
    listed: false,
    match: null,
    seats: role === "builder" ? { builder: "one", scheduler: opponent } : { builder: opponent, scheduler: "one" },
  };
}

async function strike(weather: Weather, host: Host, screens: readonly Screen[]): Promise<void> {
  if (!host.process) {
    if (!weather.strikes(0.4)) await host.start();
  } else if (weather.strikes(0.04)) {
    host.crash();
    for (const { line } of screens) line.cut();
  }
  for (const screen of screens) {
    if (weather.strikes(0.04)) screen.line.cut();
    if (weather.strikes(0.015)) screen.reload();
    if (weather.strikes(0.003)) screen.resign();
  }
}
