import { Challenges } from "./challenges/challenges.ts";
import { Cluster, ROLL_CALL_MS } from "./cluster/cluster.ts";
import { CATCH_UP_MS, Liaison } from "./cluster/liaison.ts";
import { Arbiter } from "./games/arbiter.ts";
import { Audiences } from "./games/audiences.ts";
import { Caretaker, SWEEP_MS } from "./games/caretaker.ts";
import { Games } from "./games/games.ts";
import { GameLists } from "./games/lists.ts";
import { Rooms } from "./games/rooms.ts";
import { Limits } from "./players/limits.ts";
import { Peers } from "./players/peers.ts";
import { Players } from "./players/players.ts";
import { type Environment, newId } from "./runtime/environment.ts";
import { repeat } from "./runtime/repeat.ts";
import { HEARTBEAT_MS, Uptime } from "./runtime/uptime.ts";
import type { Workers } from "./runtime/workers.ts";
import type { Store } from "./store/store.ts";
import { Entering } from "./tournaments/entering.ts";
import { Halls } from "./tournaments/halls.ts";
import { Hosting } from "./tournaments/hosting.ts";
import { Starter } from "./tournaments/starter.ts";
import { Steward } from "./tournaments/steward.ts";

export interface ServiceOptions {
  readonly store: Store;
  readonly environment: Environment;
  readonly workers: Workers;
  readonly rateLimits: boolean;
}

/** Everything that the server does, with no transport. */
export interface Services {
  readonly environment: Environment;
  readonly uptime: Uptime;
  readonly limits: Limits;
  readonly peers: Peers;
  readonly players: Players;
  readonly games: Games;
  readonly challenges: Challenges;
  readonly hosting: Hosting;
  readonly entering: Entering;
  readonly workers: Workers;
  readonly cluster: Cluster;
  readonly liaison: Liaison;
  readonly lists: GameLists;
  readonly rooms: Rooms;
  readonly audiences: Audiences;
  /** Ends every timer. The store stays open. */
  stop(): void;
}

export async function startServices({ store, environment, workers, rateLimits }: ServiceOptions): Promise<Services> {
  const uptime = new Uptime(await store.uptime(), environment.time, store);
  const limits = new Limits(rateLimits, store.games, environment);
  const cluster = new Cluster(newId(environment), environment.time);
  const peers = new Peers(cluster);
  const audiences = new Audiences(uptime, cluster);
  const context = { store, uptime, audiences, cluster };
  const rooms = new Rooms(context);
  const arbiter = new Arbiter(store, uptime, peers, cluster, environment);
  const caretaker = new Caretaker(rooms, arbiter, store.games, uptime, workers.think, environment);
  const games = new Games(rooms, arbiter, caretaker, context);
  const lists = new GameLists(store.games, audiences);
  const challenges = new Challenges(store.players, games);
  const players = new Players(store.players, environment, (id) => games.renamed(id));

  const halls = new Halls(store, arbiter, environment);
  const starter = new Starter(arbiter, workers.pair);
  const steward = new Steward(halls, starter, games, store, environment);
  const classroom = { store, environment, halls, starter, steward, games, rooms, peers };
  const hosting = new Hosting(classroom);
  const entering = new Entering(classroom, limits);
  const liaison = new Liaison({ ...context, games, rooms, peers, store: store.games, environment });

  const chores = [
    repeat(environment, "heartbeat", HEARTBEAT_MS, () => uptime.beat()),
    repeat(environment, "game sweep", SWEEP_MS, () => caretaker.sweep()),
    repeat(environment, "tournament sweep", SWEEP_MS, () => steward.sweep()),
  ];
  if (store.mayBeShared) {
    chores.push(
      repeat(environment, "roll call", ROLL_CALL_MS, () => liaison.rollCall()),
      repeat(environment, "catch-up", CATCH_UP_MS, () => liaison.catchUp()),
    );
  }

  function stop(): void {
    for (const cancel of chores) cancel();
    caretaker.stop();
  }

  return {
    environment,
    uptime,
    limits,
    peers,
    players,
    games,
    challenges,
    hosting,
    entering,
    workers,
    cluster,
    liaison,
    lists,
    rooms,
    audiences,
    stop,
  };
}
