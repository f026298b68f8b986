import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { fail, ok } from "@bvs/shared/result";
import { settle } from "../event-log/cached-log.ts";
import type { Draft, GameWriter } from "../games/game-writer.ts";
import type { Games } from "../games/games.ts";
import type { OrderedGames } from "../games/ordered-games.ts";
import type { Peers } from "../players/peers.ts";
import type { Environment } from "../runtime/environment.ts";
import { together } from "../store/committer.ts";
import type { Append, Judged } from "./append.ts";
import type { CachedTournament, TournamentCache } from "./cached-tournament.ts";
import type { Entrant } from "./entrant.ts";
import { ordersWith } from "./game-orders.ts";
import { noticesOf } from "./notices.ts";
import { changeFor, renamedEntrants } from "./rows.ts";
import type { Snapshot } from "./snapshot.ts";
import { stateAfter } from "./state.ts";

const NO_TOURNAMENT = fail("not-found", "There is no such tournament. It may have been deleted.");
const ANNOUNCED_AT_ONCE = 10;
const ANNOUNCING_PAUSE_MS = 25;

export type TournamentJudge = (snapshot: Snapshot) => Judged | Promise<Judged>;

interface Context {
  readonly cache: TournamentCache;
  readonly games: Games;
  readonly gameWriter: GameWriter;
  readonly orderedGames: OrderedGames;
  readonly peers: Peers;
  readonly environment: Environment;
}

/** The one way in which a tournament changes: as a game does, by winning its log's next number. It asks nobody's rights. */
export class TournamentWriter {
  constructor(private readonly context: Context) {}

  /** The tournament as it is now. */
  async read(id: TournamentId): Promise<Verdict<Snapshot>> {
    const tournament = await this.context.cache.open(id);
    await tournament?.catchUp();
    return snapshotOf(tournament);
  }

  /** Returns the tournament after the change. */
  async settle(id: TournamentId, judge: TournamentJudge): Promise<Verdict<Snapshot>> {
    const tournament = await this.context.cache.open(id);
    if (!tournament) return NO_TOURNAMENT;
    // A game's end takes no number in this log, so the key alone would not notice that memory is behind.
    await tournament.catchUp();
    const settled = await settle<Snapshot | null, Append>(tournament, {
      judge: (snapshot) => (snapshot ? judge(snapshot) : NO_TOURNAMENT),
      append: (append, snapshot) => this.append(tournament, snapshot as Snapshot, append),
    });
    return settled.ok ? snapshotOf(tournament) : settled;
  }

  /** Shows the entrants' names afresh in their games. */
  async showNames(entrants: readonly Entrant[]): Promise<void> {
    const players = entrants.flatMap(({ player, formerPlayers }): PlayerId[] => [player, ...formerPlayers]);
    if (players.length > 0) await this.context.games.renamed(...players);
  }

  private async append(
    tournament: CachedTournament,
    before: Snapshot,
    { events, games = [] }: Append,
  ): Promise<boolean> {
    const { orderedGames, peers, environment } = this.context;
    const at = environment.date();
    const after = events.reduce((state, event) => stateAfter(state, event, at), before.state);
    const change = together(changeFor(before.state, after, events), ...games.map((game) => game.change));
    if ((await orderedGames.commitWith(change, ordersWith(before, events, after))) === "lost") return false;

    this.announce(games);
    for (const [player, notice] of noticesOf(before, after)) peers.notify(player, notice);
    await this.showNames(renamedEntrants(before.state, after).filter(({ played }) => played));
    await tournament.catchUp();
    return true;
  }

  /** A few at a time: a large field that opened its games all at once would hold up everyone else's. */
  private announce(games: readonly Draft[]): void {
    for (const game of games.slice(0, ANNOUNCED_AT_ONCE)) this.context.gameWriter.announce(game);
    const rest = games.slice(ANNOUNCED_AT_ONCE);
    if (rest.length > 0) this.context.environment.time.after(ANNOUNCING_PAUSE_MS, () => this.announce(rest));
  }
}

function snapshotOf(tournament: CachedTournament | null): Verdict<Snapshot> {
  return tournament?.state ? ok(tournament.state) : NO_TOURNAMENT;
}
