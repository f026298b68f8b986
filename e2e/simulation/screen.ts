import { random } from "@bvs/shared/bots/random";
import { turn } from "@bvs/shared/game/position";
import type { Role } from "@bvs/shared/game/rules";
import type { Game, GameId } from "@bvs/shared/protocol/game";
import { LiveGame, type LiveState, type PendingMove } from "../../client/src/connection/live-game.ts";
import type { Line } from "./line.ts";
import type { Weather } from "./weather.ts";

/** A browser tab that runs the client's real connection logic, with someone at it who plays at random. */
export class Screen {
  /** Every game that the tab has taken for the server's. */
  readonly believed = new Set<Game>();
  readonly chosen: PendingMove[] = [];
  private live: LiveGame;
  private outbox: PendingMove | null = null;
  private thinking = false;

  constructor(
    readonly name: string,
    private readonly id: GameId,
    private readonly role: Role | null,
    readonly line: Line,
    private readonly weather: Weather,
  ) {
    this.live = this.open();
  }

  get state(): LiveState {
    return this.live.state;
  }

  reload(): void {
    this.line.cut();
    this.live.close();
    this.live = this.open();
  }

  resign(): void {
    this.line.request("game:resign", { id: this.id }, () => {});
  }

  private open(): LiveGame {
    const write = (move: PendingMove | null): void => {
      this.outbox = move;
    };
    return new LiveGame({
      id: this.id,
      transport: this.line,
      time: this.weather.time,
      outbox: { read: () => this.outbox, write },
      onChange: (state) => this.look(state),
    });
  }

  private look(state: LiveState): void {
    if (state.known) this.believed.add(state.known.game);
    if (this.thinking || !this.mayMove(state)) return;
    this.thinking = true;
    this.weather.time.after(10 * this.weather.between(1, 60), () => this.move());
  }

  private move(): void {
    this.thinking = false;
    const { known } = this.state;
    if (!known || !this.mayMove(this.state)) return;
    const servers = random(known.position, this.weather.between(0, 1e9));
    this.chosen.push({ ply: known.game.moves.length, servers });
    this.live.move(servers);
  }

  private mayMove({ known, pending }: LiveState): boolean {
    return known?.game.status === "playing" && !pending && turn(known.position) === this.role && this.role !== null;
  }
}
