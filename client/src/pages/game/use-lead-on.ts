import type { Role } from "@bvs/shared/game/rules";
import type { Game } from "@bvs/shared/protocol/game";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { gamePath } from "../../connection/links.ts";

/** Long enough to read the first game's result, and well short of the absence that lets the opponent claim. */
export const BETWEEN_LEGS_SECONDS = 12;

export function isHalfTime({ match, status }: Game): boolean {
  return status === "finished" && match?.leg === 1 && !match.result;
}

export interface LeadOn {
  /** Whether the next game is about to open. */
  readonly soon: boolean;
  stay(): void;
}

/** Takes a player to the next game if it appears while they are here. Someone who comes back to look is left to look. */
export function useLeadOn(game: Game, role: Role | null): LeadOn {
  const { route } = useLocation();
  const [following, setFollowing] = useState(game.next === null);
  const next = following && role ? game.next : null;
  const delayMs = isHalfTime(game) ? BETWEEN_LEGS_SECONDS * 1000 : 0;
  useEffect(() => {
    if (!next) return undefined;
    const timer = setTimeout(() => route(gamePath(next)), delayMs);
    return () => clearTimeout(timer);
  }, [next, delayMs]);
  return { soon: next !== null && delayMs > 0, stay: () => setFollowing(false) };
}
