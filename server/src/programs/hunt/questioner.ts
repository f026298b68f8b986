import { history } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { type Position, turn } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Player } from "../player.ts";

/** Asks a program about positions in any order, or for one that keeps state leads up to each from the opening. */
export class Questioner {
  inOrder = false;
  /** How many it has asked about. */
  positions = 0;
  lastAsked: Position | null = null;
  private lastAnswered: Position | null = null;

  constructor(private readonly player: Player) {}

  readonly ask = async (position: Position): Promise<Move> => {
    const earlier = this.inOrder && !this.comesNext(position) ? history(position.rules, position.moves) : [];
    for (const before of earlier.slice(0, -1)) if (turn(before) === turn(position)) await this.askOnce(before);
    return this.askOnce(position);
  };

  /** What a program writes on stderr about thousands of positions is of no use to anyone. */
  restart(): void {
    this.player.restart(true);
    this.lastAnswered = null;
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
