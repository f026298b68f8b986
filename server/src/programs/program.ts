import { type ChildProcessByStdio, spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import { play } from "@bvs/shared/game/play";
import { type Position, turn } from "@bvs/shared/game/position";
import { isMove } from "@bvs/shared/game/record";
import type { Move } from "@bvs/shared/game/rules";
import { SerialQueue } from "../runtime/serial-queue.ts";
import * as faults from "./faults.ts";
import { cannotStart, refuseBareScript } from "./start-faults.ts";

/** The longest move is a few hundred characters. */
const MAX_OUTPUT = 65_536;
/** How long a silent program gets, once its input is closed, to show whether it had an answer in its buffer. */
const LAST_WORDS_MS = 700;
const KEPT_STDERR = 2000;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

type Child = ChildProcessByStdio<Writable, Readable, Readable | null>;

/** Whether what a program writes on stderr is shown, dropped, or kept to be told if it crashes. */
export type Stderr = "inherit" | "ignore" | "pipe";

const running = new Set<Program>();

function endAllWithThisProcess(): void {
  if (process.listeners("exit").includes(killAll)) return;
  process.on("exit", killAll);
  for (const signal of STOP_SIGNALS) process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

function killAll(): void {
  for (const program of running) program.kill();
}

/** Somebody's player, as a child process that speaks the line protocol. Whatever it does wrong is a `ProgramFault`. */
export class Program {
  /** Settles once it has gone, with the cause. */
  readonly gone: Promise<faults.ProgramFault>;
  private readonly child: Child | null;
  private readonly queue = new SerialQueue();
  private output = "";
  private death: faults.ProgramFault | null = null;
  private wake = (): void => {};
  private tellGone = (_cause: faults.ProgramFault): void => {};

  constructor(
    [command = "", ...args]: readonly string[],
    private readonly moveSeconds: number,
    stderr: Stderr = "inherit",
  ) {
    this.gone = new Promise((resolve) => {
      this.tellGone = resolve;
    });
    this.child = this.start(command, args, stderr);
    running.add(this);
    endAllWithThisProcess();
  }

  /** A legal move for whoever's turn it is. `start` is how many moves were dealt. */
  move(position: Position, start = 0): Promise<Move> {
    return this.queue.run(async () => {
      if (this.output.trim() !== "") throw faults.spokeOutOfTurn(this.output);
      this.child?.stdin.write(
        `${JSON.stringify({ role: turn(position), rules: position.rules, moves: position.moves, start: start || undefined })}\n`,
      );
      const move = parseMove(await this.line());
      const next = play(position, move);
      if (!next.ok) throw faults.illegal(move, next.error);
      return move;
    });
  }

  expectAlive(): void {
    if (this.death) throw this.death;
  }

  /** Closes its input, gives it a moment to finish, and ends what is left. */
  async stop(): Promise<void> {
    this.child?.stdin.end();
    await this.until(() => this.death !== null, LAST_WORDS_MS);
    this.kill();
  }

  /** Ends it at once, with whatever it has started. */
  kill(): void {
    this.killProcesses();
    this.child?.stdin.destroy();
    this.child?.stdout.destroy();
    this.child?.stderr?.destroy();
  }

  /** `spawn` reports a few causes by an event, and throws for all the others. */
  private start(command: string, args: readonly string[], stderr: Stderr): Child | null {
    const failed = (error: unknown): void => this.die(cannotStart(command, error as NodeJS.ErrnoException));
    try {
      refuseBareScript(command);
      // In a group of its own, so that whatever it starts can be ended with it.
      const child = spawn(command, args, {
        stdio: ["pipe", "pipe", stderr],
        detached: HAS_PROCESS_GROUPS,
      }) as Child;
      child.on("error", failed);
      if (child.pid === undefined) return null;
      child.stdin.on("error", () => {});
      child.stdout.setEncoding("utf8").on("data", (text: string) => {
        this.output += text;
        if (this.output.length > MAX_OUTPUT) child.stdout.pause();
        this.wake();
      });
      let kept: string | null = child.stderr && "";
      child.stderr?.setEncoding("utf8").on("data", (text: string) => {
        kept = `${kept}${text}`.slice(-KEPT_STDERR);
      });
      // Its output closes only when the last process that shares it has gone.
      child.on("exit", () => this.killProcesses());
      child.on("close", (code, signal) => this.die(faults.exited(code, signal, kept)));
      return child;
    } catch (error) {
      failed(error);
      return null;
    }
  }

  private async line(): Promise<string> {
    const hasLine = (): boolean => this.output.trimStart().includes("\n");
    const inTime = await this.until(
      () => hasLine() || this.output.length > MAX_OUTPUT || this.death !== null,
      this.moveSeconds * 1000,
    );
    if (this.output.length > MAX_OUTPUT) throw faults.flooded(this.output);
    if (!inTime) throw await this.whySilent();
    if (!hasLine()) throw this.death;
    const [line = "", ...rest] = this.output.trimStart().split("\n");
    this.output = rest.join("\n");
    return line.trim();
  }

  private async whySilent(): Promise<faults.ProgramFault> {
    if (this.output.trim() !== "") return faults.unfinishedLine(this.output);
    this.child?.stdin.end();
    await this.until(() => this.output !== "" || this.death !== null, LAST_WORDS_MS);
    return this.output === "" ? faults.silent(this.moveSeconds) : faults.unflushed(this.moveSeconds);
  }

  /** Whether the condition came true in time. */
  private until(condition: () => boolean, ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(condition()), ms);
      this.wake = () => {
        if (!condition()) return;
        clearTimeout(timer);
        resolve(true);
      };
      this.wake();
    });
  }

  private die(cause: faults.ProgramFault): void {
    this.death ??= cause;
    this.tellGone(this.death);
    this.wake();
  }

  private killProcesses(): void {
    const pid = this.child?.pid;
    if (!running.delete(this) || pid === undefined) return;
    try {
      if (HAS_PROCESS_GROUPS) process.kill(-pid, "SIGKILL");
      else spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    } catch {
      // Nothing of it was left.
    }
  }
}

function parseMove(line: string): Move {
  try {
    const move: unknown = JSON.parse(line);
    if (isMove(move)) return move;
  } catch {
    // Told below, as for any other line that is no move.
  }
  throw faults.notAMove(line);
}
