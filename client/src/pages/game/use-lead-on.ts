import type { Role } from "@bvs/shared/game/rules";
import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import { useEffect, useMemo, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../../classroom/paths.ts";
import { gamePath } from "../../connection/links.ts";
import { isHalfTime } from "../../ui/ending.ts";

/** Long enough to read a result, and well short of the absence that lets the opponent claim. */
const READING_MS = 12_000;
/** In a tournament the time for a first move runs meanwhile, or the rest before the next match. */
const GLANCE_MS = 4000;

export interface LeadOn {
  /** Given while another page is about to open: how long after `heardAt` it does. */
  readonly wait: { readonly ms: number; readonly heardAt: number } | null;
  stay(): void;
}

/** The next game, or after a tournament's match the page that says what happens next. */
function nextPath(game: Game): string | null {
  if (game.next) return gamePath(game.next);
  return game.tournament && game.match && hasEnded(game) && !isHalfTime(game)
    ? tournamentPath(game.tournament.id, "entrant")
    : null;
}

/**
 * Takes a player onwards, and a spectator through a match, if the way opens while they are here. Someone who comes
 * back to look is left to look.
 */
export function useLeadOn(game: Game, role: Role | null): LeadOn {
  const { route } = useLocation();
  const [following, setFollowing] = useState(nextPath(game) === null);
  const next = following && (role || isHalfTime(game)) ? nextPath(game) : null;
  const delayMs = game.tournament ? GLANCE_MS : isHalfTime(game) ? READING_MS : 0;
  useEffect(() => {
    if (!next) return undefined;
    const timer = setTimeout(() => route(next), delayMs);
    return () => clearTimeout(timer);
  }, [next, delayMs]);
  const wait = useMemo(
    () => (next && delayMs > 0 ? { ms: delayMs, heardAt: performance.now() } : null),
    [next, delayMs],
  );
  return { wait, stay: () => setFollowing(false) };
}
