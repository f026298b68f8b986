import { play } from "@bvs/shared/game/play";
import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Refusal } from "@bvs/shared/protocol/errors";
import { type Game, type GameId, hasEnded } from "@bvs/shared/protocol/game";
import type { Moved } from "@bvs/shared/protocol/socket";
import type { Cancel, Time } from "@bvs/shared/time";
import { insist } from "./insist.ts";
import { type KnownGame, withMove, withSnapshot } from "./known-game.ts";
import type { Transport } from "./transport.ts";

/** A lost last event leaves no gap to notice, so a game that has been silent for this long is asked for again. */
export const SILENCE_MS = 30_000;

export type PendingMove = Pick<Moved, "ply" | "servers">;

/** Keeps an unacknowledged move where a reload finds it. */
export interface Outbox {
  read(): PendingMove | null;
  write(move: PendingMove | null): void;
}

export interface LiveState {
  /** Null until the first snapshot. */
  readonly known: KnownGame | null;
  /** What to draw: the known position, after my pending move. */
  readonly shown: Position | null;
  readonly pending: PendingMove | null;
  /** Why my last move did not count. */
  readonly lostMove: string | null;
  /** Why the game cannot be watched. */
  readonly refusal: Refusal | null;
}

export interface LiveGameOptions {
  readonly id: GameId;
  readonly transport: Transport;
  readonly time: Time;
  readonly outbox: Outbox;
  readonly onChange: (state: LiveState) => void;
}

/** Follows one game over an unreliable line. It trusts only a snapshot plus consecutive plies. */
export class LiveGame {
  state: LiveState;
  private readonly options: LiveGameOptions;
  private readonly unsubscribe: readonly Cancel[];
  /** How many moves the server is known to have stored. */
  private movesHeardOf = 0;
  private cancelWatch: Cancel | null = null;
  private cancelSend: Cancel | null = null;
  private cancelSilence: Cancel | null = null;

  constructor(options: LiveGameOptions) {
    const { transport, outbox } = options;
    this.options = options;
    this.state = { known: null, shown: null, pending: outbox.read(), lostMove: null, refusal: null };
    this.unsubscribe = [
      transport.on("connect", () => this.resync()),
      transport.on("game:moved", (moved) => this.hearMove(moved)),
      transport.on("game:changed", ({ game }) => this.hearSnapshot(game)),
      transport.on("game:updated", ({ game }) => this.hearSnapshot(game)),
    ];
    this.resync();
  }

  /** Shows my move at once, and sends it until the server answers. Does nothing while another is on its way. */
  move(servers: Move): void {
    const { known, pending } = this.state;
    if (!known || pending) return;
    const move = { ply: known.game.moves.length, servers };
    this.options.outbox.write(move);
    this.update({ pending: move, lostMove: null });
    this.send();
  }

  /** Asks for a snapshot now, and then resends my move if the snapshot lacks it. */
  resync(): void {
    this.cancelWatch?.();
    const neededMoves = this.movesHeardOf;
    this.cancelWatch = insist(this.options, "game:watch", { id: this.options.id }, (ack) => {
      this.cancelWatch = null;
      if (!ack.ok) {
        this.update({ refusal: ack.error });
        return;
      }
      this.hearSnapshot(ack.game);
      this.send();
      // A move that overtook this answer may be missing from it.
      if (this.movesHeardOf > Math.max(neededMoves, this.state.known?.game.moves.length ?? 0)) this.resync();
    });
  }

  /** Stops following. A pending move stays in the outbox for the next visit. */
  close(): void {
    for (const cancel of [...this.unsubscribe, this.cancelWatch, this.cancelSend, this.cancelSilence]) cancel?.();
    const { transport, id } = this.options;
    if (transport.connected) transport.request("game:unwatch", { id }, () => {});
  }

  private send(): void {
    const { pending } = this.state;
    if (!pending) return;
    const move = { id: this.options.id, ...pending };
    this.cancelSend?.();
    this.cancelSend = insist(this.options, "game:move", move, (ack) => {
      if (ack.ok) {
        this.hearMove({ ...move, clock: ack.clock });
        return;
      }
      this.settle(ack.error.message);
      this.resync();
    });
  }

  private hearSnapshot(game: Game): void {
    if (game.id === this.options.id) this.learn(withSnapshot(this.state.known, game, this.options.time.now()));
  }

  private hearMove(moved: Moved): void {
    if (moved.id !== this.options.id) return;
    const { known } = this.state;
    this.movesHeardOf = Math.max(this.movesHeardOf, moved.ply + 1);
    if (known && moved.ply < known.game.moves.length) return;
    if (known?.game.status === "playing" && moved.ply === known.game.moves.length) {
      this.learn(withMove(known, moved, this.options.time.now()));
    } else if (!this.cancelWatch) {
      this.resync();
    }
  }

  private learn(known: KnownGame): void {
    const { game } = known;
    const awaitsSecondLeg = game.status === "finished" && game.match && !game.match.result && !game.next;
    this.cancelSilence?.();
    if (!hasEnded(game) || awaitsSecondLeg)
      this.cancelSilence = this.options.time.after(SILENCE_MS, () => this.resync());

    const { pending } = this.state;
    const stored = pending && game.moves[pending.ply];
    this.state = { ...this.state, known, refusal: null };
    if (pending && stored) this.settle(isSameMove(stored, pending.servers) ? null : MOVED_ELSEWHERE);
    else if (pending && hasEnded(game)) this.settle("The game ended before it arrived.");
    else this.update({});
  }

  /** My move needs no more sending: it counted, or else `lostMove` says why not. */
  private settle(lostMove: string | null): void {
    this.cancelSend?.();
    this.options.outbox.write(null);
    this.update({ pending: null, lostMove });
  }

  private update(change: Partial<LiveState>): void {
    const state = { ...this.state, ...change };
    this.state = { ...state, shown: state.known && afterPending(state.known.position, state.pending) };
    this.options.onChange(this.state);
  }
}

const MOVED_ELSEWHERE = "You had already made a different move in another tab or on another device.";

function isSameMove(stored: Move, sent: Move): boolean {
  return stored.length === sent.length && stored.every((server) => sent.includes(server));
}

function afterPending(position: Position, pending: PendingMove | null): Position {
  if (pending?.ply !== position.moves.length) return position;
  const next = play(position, pending.servers);
  return next.ok ? next.value : position;
}
