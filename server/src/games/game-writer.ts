import type { Position } from "@bvs/shared/game/position";
import { type Move, ROLES } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { GameId } from "@bvs/shared/protocol/game";
import { ok } from "@bvs/shared/result";
import { settle } from "../event-log/cached-log.ts";
import type { Peer, Peers } from "../players/peers.ts";
import { type Environment, orderedIds, randomUint32 } from "../runtime/environment.ts";
import { type Change, together } from "../store/committer.ts";
import type { CachedGame, GameContext, Step } from "./cached-game.ts";
import { nextDeadline } from "./deadlines.ts";
import type { Created, GameEvent, Setup } from "./events.ts";
import type { Ruling } from "./judge.ts";
import { secondLegSetup } from "./next-game.ts";
import { changeFor } from "./rows.ts";
import { firstState, type GameState, hasSameStanding, nextState } from "./state.ts";

export type Judge = (state: GameState) => Ruling;
type Accepted = NonNullable<Extract<Ruling, { ok: true }>["value"]>;

/**
 * Hears that a game is made (`before` is then null), starts, ends, pauses or changes seats, and returns what to store
 * in the same transaction.
 */
export type GameListener = (before: GameState | null, after: GameState) => Change | null;

/** A game that exists once its change is committed. */
export interface Draft {
  readonly id: GameId;
  readonly state: GameState;
  readonly change: Change;
}

/** What a ruling comes to once it is stored. */
interface Plan {
  readonly steps: readonly Step[];
  readonly next: Draft | null;
  readonly change: Change;
}

/** The one way in which a game changes: judge, append, and only then tell. */
export class GameWriter {
  private readonly nextId: () => string;

  constructor(
    private readonly listeners: readonly GameListener[],
    private readonly peers: Peers,
    private readonly context: GameContext,
    private readonly environment: Environment,
  ) {
    this.nextId = orderedIds(environment);
  }

  draft(setup: Setup): Draft {
    const id = this.nextId();
    const seed = randomUint32(this.environment);
    const created: Created = { type: "created", setup, seed, createdAt: this.environment.date() };
    const now = this.context.uptime.now();
    const state = firstState(id, created, now);
    return { id, state, change: this.withListeners(changeFor(null, state, [created], now), null, state) };
  }

  /** The change that appends events to a game, for a caller who commits it with others. */
  draftEvents(state: GameState, events: readonly GameEvent[]): Change {
    return this.plan(state, { type: "several", events }, this.context.uptime.now()).change;
  }

  /** Tells the players of a stored game that they did not make themselves. */
  announce({ id, state }: Draft): void {
    for (const role of ROLES) {
      const player = state.seats[role];
      if (player) this.peers.assign(player, id);
    }
  }

  /** A deadline that has passed is stored first, and the request is judged after it. */
  settle(game: CachedGame, judge: Judge, sender?: Peer): Promise<Verdict<null>> {
    let now = 0;
    let overdue = false;
    return settle<GameState, Accepted>(game, {
      judge: (state) => {
        now = this.context.uptime.now();
        const deadline = nextDeadline(state);
        overdue = deadline !== null && deadline.at <= now;
        return deadline && overdue ? ok(deadline.event) : judge(state);
      },
      append: async (accepted, before) => {
        const { steps, next, change } = this.plan(before, accepted, now);
        if ((await this.context.store.commit(change)) === "lost") return false;
        this.context.cluster.outbox?.grown.push(game.id);
        if ((steps.at(-1) as Step).state.seats !== before.seats) await game.loadPlayers();
        game.advance(steps, sender);
        const { result } = game.state;
        if (result && !before.result) this.environment.log.info({ game: game.id, ...result }, "game finished");
        if (next) this.announce(next);
        return !overdue;
      },
    });
  }

  private plan(before: GameState, accepted: Accepted, now: number): Plan {
    const steps: Step[] = [];
    let state = before;
    const add = (event: GameEvent, played?: Position): void => {
      state = nextState(state, event, now, played);
      steps.push({ event, state });
    };

    if (accepted.type === "played")
      add({ type: "moved", servers: accepted.position.moves.at(-1) as Move }, accepted.position);
    else if (accepted.type === "several") for (const event of accepted.events) add(event);
    else if (accepted.type !== "next-game") add(accepted);
    // The next game is stored with the end of this one, so that no crash can come between them.
    const setup = accepted.type === "next-game" ? accepted.setup : secondLegSetup(state);
    const next = setup && this.draft(setup);
    if (next) add({ type: "continued", next: next.id });

    const events = steps.map(({ event }) => event);
    const own = changeFor(before, state, events, now);
    const change = hasSameStanding(before, state) ? own : this.withListeners(own, before, state);
    return { steps, next, change: next ? together(change, next.change) : change };
  }

  private withListeners(change: Change, before: GameState | null, after: GameState): Change {
    const more = this.listeners.flatMap((listener) => listener(before, after) ?? []);
    return more.length > 0 ? together(change, ...more) : change;
  }
}
