import { join } from "node:path";
import { range } from "@bvs/shared/lists";
import { DatabaseSync } from "@photostructure/sqlite";
import { api, connect, MOVES, must, newPlayer, type Pair, playGame, startGame } from "./load.ts";
import { dataFolder, median, report, startBvs, timed } from "./measured.ts";

const ROUNDS = 9;

interface Archive {
  readonly data: string;
  readonly tokens: readonly string[];
  readonly times: Record<"Start-up" | "A move" | "My games", number[]>;
}

/** Plays one real game, and copies its rows under scattered ids. Its two players sit in every tenth copy. */
async function archiveOf(games: number): Promise<Archive> {
  const data = dataFolder();
  const server = await startBvs(data);
  const [builder, scheduler] = [await newPlayer(server.url), await newPlayer(server.url)];
  await playGame([builder.socket, scheduler.socket]);
  await server.stop();

  const database = new DatabaseSync(join(data, "bvs.sqlite"));
  database.exec(`
    pragma cache_size = -500000;
    create temp table copies as
      with recursive counter(n) as (select 1 union all select n + 1 from counter where n < ${games - 1})
      select n, printf('%012x', n * 2654435761 % 281474976710597 * 31337 % 281474976710597) as id from counter order by id;
    insert into game_events select c.id, seq, uptime, event from copies c cross join game_events;
    insert into games (id, status, listed, summary, created_at, due)
      select c.id, status, listed, summary, created_at - n, due from copies c cross join games;
    insert into seats (game_id, role, player_id, created_at)
      select c.id, role, iif(n % 10 = 0, player_id, role || n % 1000), created_at - n from copies c cross join seats;
    pragma wal_checkpoint(truncate)`);
  database.close();
  return { data, tokens: [builder.token, scheduler.token], times: { "Start-up": [], "A move": [], "My games": [] } };
}

async function sample({ data, tokens, times }: Archive): Promise<void> {
  const starting = startBvs(data);
  times["Start-up"].push(await timed(() => starting));
  const server = await starting;
  const pair = (await Promise.all(tokens.map((token) => connect(server.url, token)))) as unknown as Pair;
  const id = await startGame(pair);
  for (const [ply, servers] of MOVES.entries()) {
    times["A move"].push(await timed(() => must(pair[ply % 2 ? 1 : 0], "game:move", { id, ply, servers })));
    times["My games"].push(await timed(() => api(server.url, tokens[0] as string, "GET /players/me/games")));
  }
  await server.stop();
}

export async function benchGrowth(): Promise<void> {
  const [small, large] = [await archiveOf(10_000), await archiveOf(100_000)];
  for (const _ of range(1, ROUNDS)) for (const archive of [small, large]) await sample(archive);
  for (const what of ["Start-up", "A move", "My games"] as const) {
    const [few, lots] = [median(small.times[what]), median(large.times[what])];
    report(
      `${what} with 100,000 stored games, against 10,000`,
      `${(lots / few).toFixed(2)}× (${lots.toFixed(1)} ms, ${few.toFixed(1)} ms)`,
    );
  }
}
