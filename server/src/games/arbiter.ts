import type { Position } from "@bvs/shared/game/position";
import { type Move, ROLES } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { GameId } from "@bvs/shared/protocol/game";
import { ok } from "@bvs/shared/result";
import type { Cluster } from "../cluster/cluster.ts";
import type { Peer, Peers } from "../players/peers.ts";
import { type Environment, orderedIds } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";
import { type Change, together } from "../store/committer.ts";
import type { Store } from "../store/store.ts";
import { nextDeadline } from "./deadlines.ts";
import type { Ruling } from "./judge.ts";
import type { Created, GameEvent, Setup } from "./log.ts";
import type { Room, Step } from "./room.ts";
import { changeFor } from "./rows.ts";
import { secondLegSetup } from "./sequel.ts";
import { firstState, type GameState, nextState } from "./state.ts";

export type Judge = (state: GameState) => Ruling;
type Accepted = NonNullable<Extract<Ruling, { ok: true }>["value"]>;

/** A game that exists once its change is committed. */
export interface Draft {
  readonly id: GameId;
  readonly setup: Setup;
  readonly state: GameState;
  readonly change: Change;
}

/** What a ruling comes to once it is stored. */
interface Plan {
  readonly steps: readonly Step[];
  readonly state: GameState;
  readonly sequel: Draft | null;
  readonly change: Change;
}

/** The one way in which a game changes: judge, append, and only then tell. Whoever loses a race is judged again. */
export class Arbiter {
  private readonly nextId: () => string;

  constructor(
    private readonly store: Store,
    private readonly uptime: Uptime,
    private readonly peers: Peers,
    private readonly cluster: Cluster,
    private readonly environment: Environment,
  ) {
    this.nextId = orderedIds(environment);
  }

  draft(setup: Setup): Draft {
    const id = this.nextId();
    const seed = this.environment.randomBytes(4).readUInt32BE();
    const created: Created = { type: "created", setup, seed, createdAt: this.environment.date() };
    const now = this.uptime.now();
    const state = firstState(id, created, now);
    return { id, setup, state, change: changeFor(null, state, [created], now) };
  }

  /** Tells the players of a stored game that they did not make themselves. */
  announce({ id, setup }: Draft): void {
    for (const role of ROLES) {
      const player = setup.seats[role];
      if (player) this.peers.assign(player, id);
    }
  }

  settle(room: Room, judge: Judge, sender?: Peer): Promise<Verdict<null>> {
    return room.turns.take(async () => {
      for (;;) {
        const now = this.uptime.now();
        const deadline = nextDeadline(room.state);
        const overdue = deadline !== null && deadline.at <= now;
        const ruling = overdue ? ok(deadline.event) : judge(room.state);
        if (!ruling.ok || ruling.value === null) {
          // Memory may be behind the store, and only the store's word is final.
          if (!(await room.catchUp())) return ruling.ok ? ok(null) : ruling;
        } else if (!(await this.append(room, ruling.value, now, sender))) {
          if (!(await room.catchUp())) throw new Error(`Game ${room.id} lost a race that nobody won.`);
        } else if (!overdue) return ok(null);
      }
    });
  }

  /** Returns false if another writer got there first. */
  private async append(room: Room, accepted: Accepted, now: number, sender?: Peer): Promise<boolean> {
    const { steps, state, sequel, change } = this.plan(room.state, accepted, now);
    if ((await this.store.commit(change)) === "lost") return false;
    this.cluster.mail?.grown.push(room.id);

    if (accepted.type === "seated" || accepted.type === "reseated") await room.loadPlayers();
    const ended = state.status !== room.state.status && state.result;
    if (ended) this.environment.log.info({ game: room.id, ...state.result }, "game finished");
    room.advance(steps, sender);
    if (sequel) this.announce(sequel);
    return true;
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
    else if (accepted.type !== "sequel") add(accepted);
    // The next game is stored with the end of this one, so that no crash can come between them.
    const setup = accepted.type === "sequel" ? accepted.setup : secondLegSetup(state);
    const sequel = setup && this.draft(setup);
    if (sequel) add({ type: "continued", next: sequel.id });

    const events = steps.map(({ event }) => event);
    const change = changeFor(before, state, events, now);
    return { steps, state, sequel, change: sequel ? together(change, sequel.change) : change };
  }
}
