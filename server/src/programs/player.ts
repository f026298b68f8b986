import { reaches } from "@bvs/shared/game/outcome";
import { playLegal } from "@bvs/shared/game/play";
import { opening, type Position, score, turn } from "@bvs/shared/game/position";
import type { Move, Role, Rules } from "@bvs/shared/game/rules";
import { par } from "@bvs/shared/theory/par";
import { ProgramFault } from "./faults.ts";
import { Program, type Stderr } from "./program.ts";

/** After this many, its stderr would only repeat itself. */
const FAULTS_SHOWN = 3;

/** What a check asks moves of. */
export interface Player {
  /** A legal move, or a `ProgramFault`. */
  move(position: Position): Promise<Move>;
  /** Has it forget everything. With `quiet`, what it writes on stderr from now on is dropped. */
  restart(quiet?: boolean): void;
}

/** A program that is started again after each fault. */
export class RestartedProgram implements Player {
  private program: Program | null = null;
  private quiet = false;
  private faults = 0;

  constructor(
    private readonly command: readonly string[],
    private readonly moveSeconds: number,
    /** For a report that is read away from the terminal. */
    private readonly keepsStderr: boolean,
  ) {}

  async move(position: Position): Promise<Move> {
    this.program ??= new Program(this.command, this.moveSeconds, this.stderr());
    try {
      return await this.program.move(position);
    } catch (error) {
      this.faults += Number(!this.quiet);
      this.restart(this.quiet);
      throw error;
    }
  }

  restart(quiet = false): void {
    this.program?.kill();
    this.program = null;
    this.quiet = quiet;
  }

  async stop(): Promise<void> {
    await this.program?.stop();
  }

  private stderr(): Stderr {
    if (this.keepsStderr) return "pipe";
    return this.quiet || this.faults >= FAULTS_SHOWN ? "ignore" : "inherit";
  }
}

/** A game that was played from the opening: to its end, or to the turn at which the program failed. */
export interface PlayedOut {
  readonly position: Position;
  readonly fault: ProgramFault | null;
}

export async function playGame(
  player: Player,
  role: Role,
  rules: Rules,
  opponent: (position: Position) => Move,
): Promise<PlayedOut> {
  let position = opening(rules);
  try {
    for (let mover = turn(position); mover !== null; mover = turn(position))
      position = playLegal(position, mover === role ? await player.move(position) : opponent(position));
    return { position, fault: null };
  } catch (fault) {
    if (fault instanceof ProgramFault) return { position, fault };
    throw fault;
  }
}

export function madePar({ position, fault }: PlayedOut, role: Role): boolean {
  return !fault && reaches(role, score(position), par(position.rules));
}
