import { setTimeout as sleep } from "node:timers/promises";
import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { opening } from "@bvs/shared/game/position";
import type { Move, Rules } from "@bvs/shared/game/rules";
import type { Identity } from "@bvs/shared/protocol/player";
import { io, type Socket } from "socket.io-client";
import { timed } from "./measured.ts";

export const MINIMAL = { prefer: "return=minimal" };

const RULES: Rules = { size: 18, alpha: 2 };
export const perfectGame = (rules: Rules): readonly Move[] =>
  playOut(opening(rules), { builder: BOTS.proof, scheduler: BOTS.balanced }, 0).moves;
export const MOVES = perfectGame(RULES);

export async function api(url: string, token: string, route: string, body?: object, more: object = {}) {
  const [method, path] = route.split(" ");
  const headers = { "content-type": "application/json", authorization: `Bearer ${token}`, ...more };
  const response = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${route} answered ${await response.text()}`);
  return response.json();
}

export async function connect(url: string, token?: string): Promise<Socket> {
  const socket = io(url, { auth: { token }, transports: ["websocket"], forceNew: true, reconnection: false });
  await new Promise<void>((resolve, reject) => socket.once("connect", resolve).once("connect_error", reject));
  return socket;
}

export async function newPlayer(url: string): Promise<Identity & { socket: Socket }> {
  const identity = await api(url, "", "POST /players", { name: "Load" });
  return { ...identity, socket: await connect(url, identity.token) };
}

/** A refusal ends the benchmark: a figure for refused moves would mean nothing. */
export async function must(socket: Socket, name: string, payload: object) {
  const ack = await socket.emitWithAck(name, payload);
  if (!ack.ok) throw new Error(`${name} was refused: ${ack.error.message}`);
  return ack;
}

export async function many<T>(count: number, make: (index: number) => Promise<T>): Promise<T[]> {
  const made: T[] = [];
  while (made.length < count) {
    made.push(
      ...(await Promise.all(
        Array.from({ length: Math.min(100, count - made.length) }, (_, index) => make(made.length + index)),
      )),
    );
  }
  return made;
}

export type Pair = readonly [builder: Socket, scheduler: Socket];

export async function newPair(url: string): Promise<Pair> {
  return [(await newPlayer(url)).socket, (await newPlayer(url)).socket];
}

export async function relayPair(url: string): Promise<Pair> {
  return [await connect(url), await connect(url)];
}

export async function startGame([builder, scheduler]: Pair): Promise<string> {
  const { id } = (await must(builder, "game:create", { rules: RULES, role: "builder" })).game;
  await must(scheduler, "game:join", { id });
  return id;
}

/** Each move is sent when the opponent's arrives. */
export async function playGame(pair: Pair): Promise<void> {
  const id = await startGame(pair);
  for (const [ply, servers] of MOVES.entries()) {
    const heard = new Promise((resolve) => pair[1 - (ply % 2)]?.once("game:moved", resolve));
    await Promise.all([must(pair[ply % 2] as Socket, "game:move", { id, ply, servers }), heard]);
  }
}

/** Moves at a steady pace for as long as `goOn` says, and tells how long each answer took. */
export async function playPaced(
  pair: Pair,
  first: string,
  everyMs: number,
  goOn: () => boolean,
  note: (ms: number) => void,
): Promise<void> {
  let due = performance.now();
  for (let id = first, ply = 0; goOn(); ply++) {
    if (ply === MOVES.length) [id, ply] = [await startGame(pair), 0];
    note(await timed(() => must(pair[ply % 2] as Socket, "game:move", { id, ply, servers: MOVES[ply] })));
    due += everyMs;
    await sleep(due - performance.now());
  }
}

/** Ten games that have nothing to do with `work`, and how quickly they were answered while it ran. */
export async function withBystanders(url: string, work: () => Promise<unknown>): Promise<number[]> {
  const pairs = await many(10, () => newPair(url));
  const waits: number[] = [];
  let working = true;
  const playing = pairs.map(async (pair) =>
    playPaced(
      pair,
      await startGame(pair),
      25,
      () => working,
      (ms) => waits.push(ms),
    ),
  );
  await work();
  working = false;
  await Promise.all(playing);
  return waits;
}
