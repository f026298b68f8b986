import type { Verdict } from "@bvs/shared/protocol/errors";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { fail, ok } from "@bvs/shared/result";
import type { Arbiter, Draft } from "../games/arbiter.ts";
import type { Environment } from "../runtime/environment.ts";
import { together } from "../store/committer.ts";
import type { Store } from "../store/store.ts";
import { type MemberRow, touchChange, tournamentAppend } from "../store/tournament-store.ts";
import { Hall } from "./hall.ts";
import type { TournamentEvent } from "./log.ts";
import type { Progress } from "./progress.ts";
import { publicName, stateAfter, type TournamentState } from "./state.ts";

const NO_TOURNAMENT = fail("not-found", "There is no such tournament. It may have been deleted.");
const ANNOUNCED_AT_ONCE = 10;
const ANNOUNCING_PAUSE_MS = 25;
const EVICT_AFTER_MS = 5 * 60_000;

/** What a request comes to: events, and the games that are stored with them. */
export interface Motion {
  readonly events: readonly TournamentEvent[];
  readonly games?: readonly Draft[];
}

export type TournamentJudge = (progress: Progress) => Verdict<Motion> | Promise<Verdict<Motion>>;

export function motion(...events: readonly TournamentEvent[]): Verdict<Motion> {
  return ok({ events });
}

/** The tournaments in memory, and the one way in which they change: as a game does, by winning the log's next number. */
export class Halls {
  private readonly loaded = new Map<TournamentId, { readonly hall: Hall; usedAt: number }>();

  constructor(
    private readonly store: Store,
    private readonly arbiter: Arbiter,
    private readonly environment: Environment,
  ) {}

  open(id: TournamentId): Hall {
    const hall = this.loaded.get(id)?.hall ?? new Hall(id, this.store.tournaments);
    this.loaded.set(id, { hall, usedAt: this.environment.time.now() });
    return hall;
  }

  async read(id: TournamentId): Promise<Verdict<Progress>> {
    const progress = await this.open(id).read();
    if (!progress) this.loaded.delete(id);
    return progress ? ok(progress) : NO_TOURNAMENT;
  }

  /** Returns the tournament after the change. */
  settle(id: TournamentId, judge: TournamentJudge): Promise<Verdict<Progress>> {
    return this.open(id).turns.take(async () => {
      for (let lostAt = -1; ; ) {
        const read = await this.read(id);
        if (!read.ok) return read;
        const { state } = read.value;
        if (state.seq === lostAt) throw new Error(`Tournament ${id} lost a race that nobody won.`);
        const ruling = await judge(read.value);
        if (!ruling.ok) return ruling;
        if (ruling.value.events.length === 0) return read;
        if (await this.append(state, ruling.value)) return this.read(id);
        lostAt = state.seq;
      }
    });
  }

  evictIdle(): void {
    const usedBefore = this.environment.time.now() - EVICT_AFTER_MS;
    for (const [id, { hall, usedAt }] of this.loaded)
      if (usedAt < usedBefore && !hall.turns.busy) this.loaded.delete(id);
  }

  private async append(before: TournamentState, { events, games = [] }: Motion): Promise<boolean> {
    const { id } = before;
    const at = this.environment.date();
    const after = events.reduce((state, event) => stateAfter(state, event, at), before);
    const rows = events.map((event, index) => ({
      tournament_id: id,
      seq: before.seq + index,
      at,
      event: JSON.stringify(event),
    }));
    const change = together(
      tournamentAppend(rows, changedMembers(before, after)),
      touchChange(id),
      ...games.map((game) => game.change),
    );
    if ((await this.store.commit(change)) === "lost") return false;
    this.announce(games);
    return true;
  }

  /** A few at a time: a large field that opened its games all at once would hold up everyone else's. */
  private announce(games: readonly Draft[]): void {
    for (const game of games.slice(0, ANNOUNCED_AT_ONCE)) this.arbiter.announce(game);
    const rest = games.slice(ANNOUNCED_AT_ONCE);
    if (rest.length > 0) this.environment.time.after(ANNOUNCING_PAUSE_MS, () => this.announce(rest));
  }
}

function changedMembers(before: TournamentState, after: TournamentState): MemberRow[] {
  const row = (player: string, alias: string | null): MemberRow => ({
    tournament_id: after.id,
    player_id: player,
    alias,
  });
  const entrants = after.entrants.filter(
    ({ number, name, player }) => name !== before.entrants[number]?.name || player !== before.entrants[number]?.player,
  );
  return [
    ...after.hosts.slice(before.hosts.length).map((host) => row(host, null)),
    ...entrants.flatMap((entrant) =>
      [...entrant.formerPlayers, entrant.player].map((player) => row(player, publicName(after, entrant))),
    ),
  ];
}
