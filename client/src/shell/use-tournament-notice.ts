import type { Notice } from "@bvs/shared/protocol/tournament";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../classroom/paths.ts";
import { transport } from "../connection/socket.ts";

/** The latest word on a result of mine. It stays until I go to the tournament's own page, which says the same. */
export function useTournamentNotice(): (Notice & { dismiss(): void }) | null {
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
  return isRead || !notice ? null : { ...notice, dismiss: () => setNotice(null) };
}
