import { byRole, ROLES } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { botWithId } from "../games/bot-seats.ts";
import type { Games } from "../games/games.ts";
import type { Orders } from "../games/judge.ts";
import type { TournamentGame } from "../games/rows.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Store } from "../store/store.ts";
import { tendedChange } from "../store/tournament-store.ts";
import { type Halls, type Motion, motion } from "./halls.ts";
import { liveGames, type Progress } from "./progress.ts";
import { type Starter, whyNoRound } from "./starter.ts";
import { entrantAt } from "./state.ts";

/** Time to read a round's result, where rounds start by themselves. */
export const BETWEEN_ROUNDS_MS = 20_000;
/** For how long a decision in the last round can be undone with its games intact. */
const SECOND_THOUGHTS_MS = 60 * 60_000;
const SWEEP_BATCH = 100;

/** Does what the server owes its tournaments: deadlines, automatic rounds, and keeping games in line with the host's word. */
export class Steward {
  constructor(
    private readonly halls: Halls,
    private readonly starter: Starter,
    private readonly games: Games,
    private readonly store: Store,
    private readonly environment: Environment,
  ) {}

  async sweep(): Promise<void> {
    this.halls.evictIdle();
    const due = await this.store.tournaments.due(this.environment.date(), SWEEP_BATCH);
    await Promise.all(due.map((id) => this.tend(id)));
  }

  /** Safe to run at any time, and on several servers at once. */
  async tend(id: TournamentId): Promise<void> {
    await this.halls.settle(id, (progress) => this.owed(progress));
    const hall = this.halls.open(id);
    await hall.turns.take(async () => {
      const progress = await hall.read();
      if (!progress) return;
      const orders = liveGames(progress).map((game) => [game, ordersFor(progress, game)] as const);
      await Promise.all(
        orders
          .filter(([game, order]) => !obeys(game, order))
          .map(([game, order]) => this.games.enforce(game.id, order)),
      );
      await this.store.commit(tendedChange(id, progress.stamp, nextDue(progress)));
    });
  }

  private owed(progress: Progress): Verdict<Motion> | Promise<Verdict<Motion>> {
    const { nextRoundAt } = progress.state;
    const now = this.environment.date();
    if ((closingTime(progress) ?? Number.POSITIVE_INFINITY) <= now) return motion({ type: "ended" });
    if (!startsByItself(progress))
      return nextRoundAt === null ? motion() : motion({ type: "counted-down", until: null });
    if (nextRoundAt === null) return motion({ type: "counted-down", until: now + BETWEEN_ROUNDS_MS });
    return nextRoundAt <= now ? this.starter.round(progress) : motion();
  }
}

function startsByItself(progress: Progress): boolean {
  return progress.state.switches.autoStart && progress.status === "running" && !whyNoRound(progress);
}

function closingTime(progress: Progress): number | null {
  const { ended, setup, lastEventAt } = progress.state;
  if (ended) return null;
  return progress.status === "finished" && liveGames(progress).length > 0
    ? lastEventAt + SECOND_THOUGHTS_MS
    : setup.deadline;
}

function nextDue(progress: Progress): number | null {
  return startsByItself(progress) ? (progress.state.nextRoundAt ?? 0) : closingTime(progress);
}

/** A decided match is only paused until the next round, so that undoing the decision lets it go on. */
function ordersFor({ state, rounds }: Progress, game: TournamentGame): Orders {
  const round = rounds[game.round];
  const [first = game.slot, second = game.slot] = round?.pairs[game.slot] ?? [];
  const sitting = byRole((role) => entrantAt(state, (role === "scheduler") === (game.leg === 1) ? first : second));
  const held =
    state.setup.format === "gauntlet" ? sitting.builder.status !== "active" : Boolean(round?.decisions[game.slot]);
  return {
    calledOff: state.ended || game.round < rounds.length - 1,
    paused: state.switches.paused || held,
    seats: byRole((role) => (botWithId(game.seats[role]) ? game.seats[role] : sitting[role].player)),
  };
}

function obeys(game: TournamentGame, { calledOff, paused, seats }: Orders): boolean {
  return !calledOff && game.paused === paused && ROLES.every((role) => game.seats[role] === seats[role]);
}
