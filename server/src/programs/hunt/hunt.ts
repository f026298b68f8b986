import { greedy } from "@bvs/shared/bots/greedy";
import { nemesis } from "@bvs/shared/bots/nemesis";
import { alphaName } from "@bvs/shared/game/notation";
import { playLegal } from "@bvs/shared/game/play";
import { opening, type Position, turn } from "@bvs/shared/game/position";
import type { Alpha, Move, Role } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { type Random, randomStream } from "@bvs/shared/random";
import { Solver } from "@bvs/shared/review/solver";
import { ProgramFault } from "../faults.ts";
import { madePar, type PlayedOut, type Player, playGame } from "../player.ts";
import type { Attacker, Line } from "./attacker.ts";
import { attackingBuilder } from "./attacking-builder.ts";
import { attackingScheduler, planOf } from "./attacking-scheduler.ts";
import { doubtfulLines } from "./beam.ts";
import { type Sweep, sweepsFor } from "./boards.ts";
import { exactAttacker } from "./exact-attacker.ts";
import { soundAssignment } from "./habits.ts";
import { Questioner } from "./questioner.ts";

/** For each α. Each costs a fresh start of the program, and perhaps a timeout. */
const MOST_FALSE_ALARMS = 2;
/** How many doubtful lines of one sweep are played out. */
const MOST_FOLLOWED = 4;

export interface Scope {
  readonly alpha: Alpha;
  readonly mostSize: number;
  readonly effort: number;
  /** Another pass over the same boards tries other lines. */
  readonly pass: number;
}

/** Searches for a game that a program loses. Nothing counts until it has happened in a game from the opening. */
export class Hunt {
  private readonly solver = new Solver();
  private readonly questioner: Questioner;
  /** Plays on where the search has no move of its own. */
  private readonly opponent: (position: Position) => Move;
  private falseAlarms = 0;

  constructor(
    private readonly player: Player,
    private readonly role: Role,
    private readonly onProgress: (text: string) => void,
  ) {
    this.opponent = role === "scheduler" ? nemesis : soundAssignment;
    this.questioner = new Questioner(player, this.opponent);
  }

  get positions(): number {
    return this.questioner.positions;
  }

  /** The first that it finds, going from small boards to large. Effort goes in equal parts to wider beams and to more. */
  async find({ alpha, mostSize, effort, pass }: Scope): Promise<PlayedOut | null> {
    const rounds = Math.ceil(Math.sqrt(effort));
    this.falseAlarms = 0;
    this.questioner.restart();
    for (const sweep of sweepsFor(this.role, alpha, mostSize)) {
      this.onProgress(`Searching for a loss with α = ${alphaName(alpha)}: size ${sweep.rules.size}`);
      const width = Math.ceil((sweep.width * effort) / rounds);
      for (const round of range(1, rounds)) {
        const found = await this.sweep({ ...sweep, width }, randomStream(pass, "hunt", alpha, sweep.rules.size, round));
        if (found || this.falseAlarms >= MOST_FALSE_ALARMS) return found;
      }
    }
    return null;
  }

  private async sweep(sweep: Sweep, random: Random): Promise<PlayedOut | null> {
    const suspect = await this.suspectIn(sweep, random);
    if (!suspect) return null;
    const game = await this.playForReal(suspect);
    if (!madePar(game, this.role)) return game;
    this.questioner.restart();
    if (this.questioner.inOrder) {
      this.falseAlarms++;
      return null;
    }
    // It did not do the same again, so its answers depend on more than the position.
    this.questioner.inOrder = true;
    return this.sweep(sweep, random);
  }

  /** The end of a line in which the program missed par, or a turn at which it failed. */
  private async suspectIn(sweep: Sweep, random: Random): Promise<Position | null> {
    const { role, questioner } = this;
    const { rules } = sweep;
    // Each position then costs a whole game.
    const width = questioner.inOrder && sweep.attack !== "exact" ? Math.ceil(sweep.width / rules.size) : sweep.width;
    try {
      const attacker = await this.attackerFor(sweep);
      let followed = 0;
      for await (const line of doubtfulLines({
        from: opening(rules),
        role,
        attacker,
        width,
        random,
        ask: questioner.ask,
      })) {
        const position = await this.finish(line, attacker.press);
        if (!madePar({ position, fault: null }, role)) return position;
        if (++followed === MOST_FOLLOWED) break;
      }
      return null;
    } catch (error) {
      if (error instanceof ProgramFault) return questioner.lastAsked;
      throw error;
    }
  }

  private async attackerFor({ rules, attack }: Sweep): Promise<Attacker> {
    if (attack === "exact") return exactAttacker(rules, this.role, this.solver);
    if (attack !== "habits") return attackingBuilder(rules, attack === "withholding");
    const games: Position[] = [];
    for (const scheduler of [soundAssignment, greedy, (): Move => []]) {
      const press = ({ position }: Line): Line => ({ position: playLegal(position, scheduler(position)) });
      games.push(await this.finish({ position: opening(rules) }, press));
    }
    return attackingScheduler(rules, planOf(games));
  }

  private async finish(from: Line, press: Attacker["press"]): Promise<Position> {
    let line = from;
    for (let mover = turn(line.position); mover !== null; mover = turn(line.position)) {
      const { position, live } = line;
      line =
        mover === this.role
          ? { live, position: playLegal(position, await this.questioner.ask(position)) }
          : press(line);
    }
    return line.position;
  }

  /** Plays the search's moves of a line against a fresh program, and goes on as well as it can if that answers otherwise. */
  private playForReal({ rules, moves }: Position): Promise<PlayedOut> {
    this.player.restart();
    return playGame(this.player, this.role, rules, (position) => {
      const isOnLine = position.moves.every((move, ply) => String(move) === String(moves[ply]));
      return (isOnLine && moves[position.moves.length]) || this.opponent(position);
    });
  }
}
