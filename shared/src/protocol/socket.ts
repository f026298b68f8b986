import type { z } from "zod";
import type { Move } from "../game/rules.ts";
import type { Failure } from "../result.ts";
import type { QuestionNews } from "./debrief.ts";
import type { Refusal } from "./errors.ts";
import type { Clock, Game, GameId } from "./game.ts";
import type { Player } from "./player.ts";
import type { REQUEST_SCHEMAS } from "./schemas.ts";
import type { Notice } from "./tournament.ts";
import type { ScreenChange, ScreenName, Screens } from "./tournament-screens.ts";

export type RequestName = keyof typeof REQUEST_SCHEMAS;
export type Payload<Name extends RequestName> = z.output<(typeof REQUEST_SCHEMAS)[Name]>;

/** What each request adds to `{ ok: true }`. */
export interface Answers extends Record<RequestName, object> {
  "game:create": { game: Game };
  "game:stage": { game: Game };
  "challenge:start": { game: Game };
  "game:join": { game: Game };
  "game:watch": { game: Game };
  "game:move": { clock?: Clock };
  "tournament:watch": { view: Screens[ScreenName] };
}

export interface Hello {
  /** The client build that this server serves. A page with another in its `bvs-build` meta tag is out of date. */
  readonly build: string;
  /** The address for links that other people will open. */
  readonly publicUrl: string | null;
  /** Whether whoever runs the server chose that address. Otherwise it is a guess. */
  readonly publicUrlIsSet: boolean;
  /** Null without a token, or with one that the server does not know. */
  readonly player: Player | null;
}

export interface Moved {
  readonly id: GameId;
  readonly ply: number;
  readonly servers: Move;
  readonly clock?: Clock;
}

/** What the server sends unasked. */
export interface Events {
  /** On every connection. */
  "server:hello": Hello;
  /** A request came with no callback to answer it through. */
  "server:refused": Failure<Refusal>;
  /** The token no longer works, and the connection is about to be closed. */
  "server:signed-out": object;
  "game:moved": Moved;
  /** The game started or ended. */
  "game:changed": { game: Game };
  /** Anything else changed: a name, who is there, a rematch offer, the next game. */
  "game:updated": { game: Game };
  /** A match, a rematch or a tournament has seated this player in a new game. */
  "game:assigned": { id: GameId };
  "tournament:changed": ScreenChange;
  "tournament:notice": Notice;
  "tournament:question": QuestionNews;
}
