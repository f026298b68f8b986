import { setTimeout as sleep } from "node:timers/promises";
import { BOTS } from "@bvs/shared/bots/bots";
import { replay } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { type Position, turn } from "@bvs/shared/game/position";
import { sum } from "@bvs/shared/lists";
import type { Game } from "@bvs/shared/protocol/game";
import { randomInt, randomStream } from "@bvs/shared/random";
import { api, connect, MINIMAL, many, must, newPlayer, withBystanders } from "./load.ts";
import { percentile, report, startBvs, timed } from "./measured.ts";

const SECONDS = 80;
const REST_SECONDS = 1;
const SLOWER = 5;
const POLL_MS = 3000;

interface Arena {
  readonly url: string;
  readonly id: string;
  readonly code: string;
}

/** Plays every game that it is given, and polls between matches as its page would. Returns its waits, resting apart. */
async function student({ url, id, code }: Arena, seed: number, thinkingMs: number): Promise<number[]> {
  const { socket, token, player } = await newPlayer(url);
  const random = randomStream(seed);
  const waits: number[] = [];
  let [game, position, freeAt]: [Game | null, Position | null, number | null] = [null, null, null];

  async function moveIfMine(): Promise<void> {
    const role = position && turn(position);
    if (!game || !position || !role || game.players[role]?.id !== player.id) return;
    await sleep(thinkingMs * (0.5 + random()));
    const bot = random() < 0.3 || role === "builder" ? BOTS.random : BOTS.balanced;
    const move = { id: game.id, ply: position.moves.length, servers: bot(position, randomInt(random, 0, 999)) };
    position = playLegal(position, move.servers);
    await must(socket, "game:move", move);
  }
  socket.on("game:assigned", async ({ id }) => {
    if (freeAt !== null) waits.push(Math.max(0, performance.now() - freeAt));
    freeAt = null;
    const watched: Game = (await must(socket, "game:watch", { id })).game;
    [game, position] = [watched, replay(watched.rules, watched.moves)];
    moveIfMine();
  });
  socket.on("game:moved", ({ id, ply, servers }) => {
    if (id !== game?.id || ply !== position?.moves.length) return;
    position = playLegal(position as Position, servers);
    moveIfMine();
  });
  const look = () => api(url, token, `GET /tournaments/${id}/entry`);
  socket.on("game:changed", ({ game }) => {
    if (!game.match.result) return;
    freeAt = performance.now() + 1000 * REST_SECONDS;
    look();
  });
  void sleep(POLL_MS * random()).then(() =>
    setInterval(() => freeAt !== null && socket.connected && look().catch(() => {}), POLL_MS),
  );
  await api(url, token, "POST /tournaments/join", { code }, MINIMAL);
  return waits;
}

async function openArena(url: string) {
  const host = await newPlayer(url);
  const setup = { format: "arena", deals: { level: "rising" }, durationSeconds: SECONDS, restSeconds: REST_SECONDS };
  const { id, code } = (await api(url, host.token, "POST /tournaments", { name: "Load", ...setup })).tournament;
  const desk = (await must(host.socket, "tournament:watch", { id, screen: "desk" })).view;
  host.socket.on("tournament:changed", ({ changes }) => Object.assign(desk, changes));
  await must(await connect(url, host.token), "tournament:watch", { id, screen: "projector" });
  async function until(holds: () => boolean): Promise<void> {
    while (!holds()) await sleep(100);
  }
  async function play(): Promise<void> {
    await api(url, host.token, `POST /tournaments/${id}/rounds`, {}, MINIMAL);
    await until(() => desk.tournament.status === "finished");
  }
  return { url, id, code, desk, play, reviewed: () => until(() => desk.debrief.reviewed === desk.debrief.games) };
}

const delays = (waits: readonly number[]): string =>
  `p99 ${percentile(waits, 0.99).toFixed(0)} ms, slowest ${Math.max(...waits).toFixed(0)} ms`;

async function reviewing({ url, desk, reviewed }: Awaited<ReturnType<typeof openArena>>): Promise<void> {
  let reviewMs = 0;
  const meanwhile = await withBystanders(url, async () => {
    reviewMs = await timed(reviewed);
  });
  report(`  reviewing its ${desk.debrief.games} games`, `${(reviewMs / 1000).toFixed(1)} s`);
  report("  other games' moves meanwhile", delays(meanwhile));
  report("  and with nothing else going on", delays(await withBystanders(url, () => sleep(10_000))));
}

async function waiting(): Promise<void> {
  const server = await startBvs();
  const arena = await openArena(server.url);
  const students = await many(30, (seed) => student(arena, seed, seed < 2 ? SLOWER * 400 : 400));
  await arena.play();
  const waits = students.flat();
  // Nobody is paired in the last tenth, which is no part of either sum.
  const share = sum(waits) / (30 * 900 * SECONDS - waits.length * 1000 * REST_SECONDS);
  const longest = `the longest wait ${(Math.max(...waits) / 1000).toFixed(1)} s`;
  report(`Arena of 30, two ${SLOWER}× slower: time spent waiting`, `${(100 * share).toFixed(1)}%, ${longest}`);
  await reviewing(arena);
  await server.stop();
}

async function crowded(): Promise<void> {
  const server = await startBvs();
  const arena = await openArena(server.url);
  const students = await many(500, (seed) => student(arena, seed, 600));
  const during = await withBystanders(server.url, arena.play);
  report(`Arena of 500, ${arena.desk.latestRound.matchCount} matches: other games' moves`, delays(during));
  report("  its students' waits", delays(students.flat()));
  await reviewing(arena);
  await server.stop();
}

export async function benchArena(): Promise<void> {
  await waiting();
  await crowded();
}
