import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Game } from "@bvs/shared/protocol/game";
import { useLocation } from "preact-iso";
import { signIn } from "../connection/account.ts";
import { gamePath } from "../connection/links.ts";
import { type Action, useAction } from "./use-action.ts";

interface StartGame extends Omit<Action, "run"> {
  start(request: () => Promise<Verdict<{ game: Game }>>, name?: string): void;
}

/** Signs in, under `name` if I chose one, asks for a game and goes to it. */
export function useStartGame(): StartGame {
  const { route, path } = useLocation();
  const { run, ...state } = useAction();
  return {
    ...state,
    start: (request, name) =>
      run(
        () => signIn(name).then((signedIn) => (signedIn.ok ? request() : signedIn)),
        ({ game }) => route(gamePath(game.id), path === gamePath(game.id)),
      ),
  };
}
