import { Challenges } from "./challenges/challenges.ts";
import { recordPass } from "./challenges/passes.ts";
import { type ClassServices, classServices } from "./classes/classes.ts";
import { Cluster, ROLL_CALL_MS } from "./cluster/cluster.ts";
import { Dealer } from "./deals/dealer.ts";
import { SWEEP_MS } from "./event-log/owed-work.ts";
import { Audiences } from "./games/audiences.ts";
import { CATCH_UP_MS, ClusterSync } from "./games/cluster-sync.ts";
import { type GameCache, gameCache as makeGameCache } from "./games/game-cache.ts";
import { GameTimers } from "./games/game-timers.ts";
import { GameWriter } from "./games/game-writer.ts";
import { Games } from "./games/games.ts";
import { GameLists } from "./games/lists.ts";
import { OrderedGames } from "./games/ordered-games.ts";
import { Limits } from "./players/limits.ts";
import { Peers } from "./players/peers.ts";
import { Players } from "./players/players.ts";
import { StudentConnections } from "./players/student-connections.ts";
import { Puzzles } from "./puzzles/puzzles.ts";
import { recordAttempts, recordSeen } from "./puzzles/records.ts";
import type { Environment } from "./runtime/environment.ts";
import { repeat } from "./runtime/repeat.ts";
import { HEARTBEAT_MS, Uptime } from "./runtime/uptime.ts";
import type { Store } from "./store/store.ts";
import { touchTournament } from "./tournaments/game-orders.ts";
import { type TournamentServices, tournamentServices } from "./tournaments/tournaments.ts";
import type { Workers } from "./workers.ts";

export interface ServiceOptions {
  readonly store: Store;
  readonly environment: Environment;
  readonly workers: Workers;
  readonly rateLimits: boolean;
}

/** Everything that the server does, with no transport. */
export interface Services
  extends Pick<TournamentServices, "hosting" | "entering" | "debriefing" | "screens">,
    ClassServices {
  readonly environment: Environment;
  readonly uptime: Uptime;
  readonly limits: Limits;
  readonly peers: Peers;
  readonly players: Players;
  readonly games: Games;
  readonly studentConnections: StudentConnections;
  readonly challenges: Challenges;
  readonly puzzles: Puzzles;
  readonly dealer: Dealer;
  readonly workers: Workers;
  readonly cluster: Cluster;
  readonly lists: GameLists;
  readonly gameCache: GameCache;
  readonly audiences: Audiences;
  /** Ends every timer. The store stays open. */
  stop(): void;
}

export async function startServices({ store, environment, workers, rateLimits }: ServiceOptions): Promise<Services> {
  const uptime = new Uptime(await store.uptime(), environment.time, (ms) => store.saveUptime(ms));
  const limits = new Limits(rateLimits, store.games, environment);
  const cluster = new Cluster(uptime, environment);
  const peers = new Peers(cluster);
  const audiences = new Audiences(uptime, cluster);

  const context = { store, uptime, audiences, cluster };
  const gameCache = makeGameCache(context);
  const dealer = new Dealer(store, environment);
  const listeners = [recordPass, recordSeen, recordAttempts(environment), touchTournament];
  const gameWriter = new GameWriter(listeners, peers, context, environment);
  const gameTimers = new GameTimers(gameCache, gameWriter, workers, context, environment);
  const games = new Games(gameCache, gameWriter, gameTimers, limits, dealer, context);
  const orderedGames = new OrderedGames(games, gameWriter, context);
  const clusterSync = new ClusterSync(games, gameCache, peers, context, environment);

  const lists = new GameLists(store.games, audiences);
  const puzzles = new Puzzles(store.puzzles, games, environment);
  const challenges = new Challenges(store.players, games, puzzles);
  const players = new Players(store.players, environment, (id) => games.renamed(id));
  const common = { environment, uptime, limits, peers, games, gameCache, dealer };
  const {
    timers: tournamentTimers,
    reviewer,
    summaries,
    ...tournaments
  } = tournamentServices({
    ...common,
    store,
    gameWriter,
    orderedGames,
    pair: workers.pair,
    findSlips: workers.findSlips,
    judgeAnswers: workers.judgeAnswers,
  });
  const studentConnections = new StudentConnections(store.players, cluster, environment);
  const classes = classServices({ ...common, ...tournaments, store, summaries, tournamentTimers, studentConnections });

  const chores = [
    repeat(environment, "heartbeat", HEARTBEAT_MS, () => uptime.beat()),
    repeat(environment, "game sweep", SWEEP_MS, () => gameTimers.sweep()),
    repeat(environment, "tournament sweep", SWEEP_MS, () => tournamentTimers.sweep()),
  ];
  if (store.mayBeShared) {
    chores.push(
      repeat(environment, "roll call", ROLL_CALL_MS, async () => cluster.rollCall(await store.otherServers())),
      repeat(environment, "catch-up", CATCH_UP_MS, () => clusterSync.catchUp()),
      repeat(environment, "token check", CATCH_UP_MS, () => studentConnections.check()),
    );
  }

  function stop(): void {
    for (const cancel of chores) cancel();
    for (const part of [gameTimers, tournamentTimers, reviewer, tournaments.screens]) part.stop();
  }

  return {
    ...common,
    ...tournaments,
    ...classes,
    studentConnections,
    players,
    challenges,
    puzzles,
    workers,
    cluster,
    lists,
    audiences,
    stop,
  };
}
