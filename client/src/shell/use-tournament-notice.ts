import type { Notice } from "@bvs/shared/protocol/tournament";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../classroom/paths.ts";
import { gamePath } from "../connection/links.ts";
import { transport } from "../connection/socket.ts";

interface ShownNotice extends Notice {
  /** Where to go, unless I am there. */
  readonly link: string | null;
  dismiss(): void;
}

/** The latest word on a result of mine. It stays until I go to the tournament's own page, which says the same. */
export function useTournamentNotice(): ShownNotice | null {
  const { path } = useLocation();
  const [notice, setNotice] = useState<Notice | null>(null);
  const isRead = notice !== null && path === tournamentPath(notice.id, "entrant");
  useEffect(() => transport.on("tournament:notice", setNotice), []);
  useEffect(() => {
    // Where a game goes on again, that page leads straight on to it, and the reason must come along.
    if (isRead && !notice.game) setNotice(null);
  }, [isRead, notice]);
  useEffect(
    () => transport.on("game:changed", ({ game }) => setNotice((shown) => (shown?.game === game.id ? null : shown))),
    [],
  );
  // A game that is cut off says so itself, and its board must not move under a finger.
  if (isRead || !notice || notice.cutOff) return null;
  const target = notice.game ? gamePath(notice.game) : tournamentPath(notice.id, "entrant");
  return { ...notice, link: target === path ? null : target, dismiss: () => setNotice(null) };
}
