import { history } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { type Position, turn } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Player } from "../player.ts";

/** Asks a program about positions in any order, or for one that keeps state, each as part of a whole game. */
export class Questioner {
  inOrder = false;
  /** How many it has asked about. */
  positions = 0;
  lastAsked: Position | null = null;
  private lastAnswered: Position | null = null;

  constructor(
    private readonly player: Player,
    private readonly opponent: (position: Position) => Move,
  ) {}

  readonly ask = async (position: Position): Promise<Move> => {
    if (this.inOrder && !this.comesNext(position)) {
      await this.finishGame();
      for (const before of history(position.rules, position.moves).slice(0, -1))
        if (turn(before) === turn(position)) await this.askOnce(before);
    }
    return this.askOnce(position);
  };

  /** What a program writes on stderr about thousands of positions is of no use to anyone. */
  restart(): void {
    this.player.restart(true);
    this.lastAnswered = null;
  }

  /** A program may tell where a game ends by counting its turns. */
  private async finishGame(): Promise<void> {
    while (this.lastAnswered && turn(this.lastAnswered) !== null) {
      const next = playLegal(this.lastAnswered, this.opponent(this.lastAnswered));
      if (turn(next) === null) return;
      await this.askOnce(next);
    }
  }

  private comesNext({ rules, moves }: Position): boolean {
    return rules === this.lastAnswered?.rules && moves.slice(0, -1).join(" ") === this.lastAnswered.moves.join(" ");
  }

  private async askOnce(position: Position): Promise<Move> {
    this.positions++;
    this.lastAsked = position;
    const move = await this.player.move(position);
    this.lastAnswered = this.inOrder ? playLegal(position, move) : null;
    return move;
  }
}
