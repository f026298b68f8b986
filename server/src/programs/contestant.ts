import { replay } from "@bvs/shared/game/history";
import { boardName, counted, roleName } from "@bvs/shared/game/notation";
import { type Role, roleAt } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import { type Game, type GameId, hasEnded, roleOf } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Entry, Tournament } from "@bvs/shared/protocol/tournament";
import { fail, ok } from "@bvs/shared/result";
import type { Program } from "./program.ts";
import type { Remote } from "./remote.ts";

const LOOK_AGAIN_MS = 2000;

export interface PlayedGame extends Pick<Game, "id" | "rules" | "score" | "par" | "result"> {
  readonly role: Role;
}

/** Plays a program's games on a server. It keeps no state that the server could not give it again. */
export class Contestant {
  readonly played: PlayedGame[] = [];

  constructor(
    private readonly me: PlayerId,
    private readonly program: Program,
    private readonly remote: Remote,
    private readonly tell: (text: string) => void,
  ) {}

  /** Takes the open seat, and plays the second game too if it is a match. */
  async takeSeat(id: GameId): Promise<Verdict<unknown>> {
    const joined = await this.remote.ask("game:join", { id });
    if (!joined.ok) return joined;
    this.tell(`Seated in game ${id}.`);
    const first = await this.play(id);
    const second = first.ok && first.value.match?.leg === 1 && !first.value.match.result && first.value.next;
    return second ? this.play(second) : first;
  }

  async enter(code: string): Promise<Verdict<unknown>> {
    const joined = await this.remote.call<{ tournament: Tournament }>("POST", "/tournaments/join", { code });
    if (!joined.ok) return joined;
    const { id, name } = joined.value.tournament;
    this.tell(`Entered “${name}”. Games start by themselves.`);
    // A challenge can be tried again and again, and a program would miss it each time.
    const begun = new Set<number>();
    for (;;) {
      const seen = this.remote.news;
      const entry = await this.remote.call<Entry>("GET", `/tournaments/${id}/entry`);
      if (!entry.ok) return entry;
      const { tournament, status, standing, entrants, game, stages, leftOut } = entry.value;
      if (status === "removed") return fail("forbidden", "The host has removed this program from the tournament.");
      // A match that an arena's end cut off is played out, so that the opponent is not left waiting.
      if (
        (tournament.status === "finished" && !game) ||
        (stages.length > 0 && stages.every(({ ended, playable }, index) => ended && (!playable || begun.has(index))))
      ) {
        // In homework a student sees nobody else, and so has no rank.
        const rank = tournament.homework ? "" : `: number ${standing?.rank} of ${entrants}`;
        this.tell(`Done${rank}, with ${counted(standing?.points ?? 0, stages.length > 0 ? "par" : "point")}.`);
        return entry;
      }
      if (game) await this.play(game, true);
      else if (leftOut && status === "active") await this.remote.call("POST", "/tournaments/join", { code });
      else if (stages.length > 0 && tournament.status === "running") {
        const stage = stages.findIndex(({ game, playable }, index) => playable && !(game && begun.has(index)));
        if ((await this.remote.call("POST", `/tournaments/${id}/games`, { stage })).ok) begun.add(stage);
      }
      await this.remote.hear(seen, LOOK_AGAIN_MS);
    }
  }

  /** With `leaveIfPaused` it returns from a paused game, whose match may have been settled. */
  private async play(id: GameId, leaveIfPaused = false): Promise<Verdict<Game>> {
    for (;;) {
      const seen = this.remote.news;
      const watched = await this.remote.ask("game:watch", { id });
      if (!watched.ok) return watched;
      const { game } = watched.value;
      const role = roleOf(game.players, this.me);
      if (!role || (game.paused && leaveIfPaused)) return ok(game);
      if (hasEnded(game)) {
        this.record(game, role);
        await this.remote.ask("game:unwatch", { id });
        return ok(game);
      }
      const ply = game.moves.length;
      if (game.status === "playing" && role === roleAt(ply) && !game.paused) {
        // A refusal means that the game has moved on, which the next look will show.
        await this.remote.ask("game:move", {
          id,
          ply,
          servers: await this.program.move(replay(game.rules, game.moves), game.start),
        });
      } else await this.remote.hear(seen, LOOK_AGAIN_MS);
    }
  }

  private record({ id, rules, score, par, result }: Game, role: Role): void {
    if (this.played.some((game) => game.id === id)) return;
    this.played.push({ id, rules, role, score, par, result });
    const ending =
      result?.reason === "played"
        ? `score ${score}, par ${par}`
        : result
          ? `${result.winner === role ? "won" : "lost"} (${result.reason})`
          : "called off";
    this.tell(`As ${roleName(role)} on ${boardName(rules)}: ${ending}.`);
  }
}
