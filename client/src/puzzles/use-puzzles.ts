import type { OfferedPuzzle, PuzzleProgress } from "@bvs/shared/protocol/puzzle";
import type { Payload } from "@bvs/shared/protocol/socket";
import { useLocation } from "preact-iso";
import { gamePath } from "../connection/links.ts";
import { ask } from "../connection/socket.ts";
import { type Polled, usePoll } from "../connection/use-poll.ts";
import type { Action } from "../ui/use-action.ts";
import { useStartGame } from "../ui/use-start-game.ts";

/** A page that is left open overnight shows the next day's puzzle. */
const POLL_MS = 60_000;

function zone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  // A device that does not know its zone may name one that is none.
  return timeZone && timeZone !== "Etc/Unknown" ? timeZone : "UTC";
}

export function useProgress(): Polled<PuzzleProgress> {
  return usePoll<PuzzleProgress>(`/puzzles?zone=${encodeURIComponent(zone())}`, POLL_MS);
}

export interface PuzzleOpener extends Omit<Action, "run"> {
  /** Goes to my unfinished attempt at it, or begins one. */
  open(puzzle: OfferedPuzzle, retry?: Payload<"challenge:start">["retry"]): void;
}

export function useOpenPuzzle(): PuzzleOpener {
  const { route } = useLocation();
  const { start, ...state } = useStartGame();
  return {
    ...state,
    open: ({ id, game }, retry) =>
      game ? route(gamePath(game)) : start(() => ask("challenge:start", { id, retry, zone: zone(), endEarly: true })),
  };
}
