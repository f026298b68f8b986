import { bothHaveMoved, type Game, type GameId, hasEnded } from "@bvs/shared/protocol/game";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { api } from "../connection/api.ts";
import { gamePath } from "../connection/links.ts";
import { transport } from "../connection/socket.ts";

/** Opens a tournament's new match wherever I am. Returns any other game that waits for me while I am elsewhere. */
export function useAssignedGame(): GameId | null {
  const { path, route } = useLocation();
  const [assigned, setAssigned] = useState<GameId | null>(null);
  useEffect(() => setAssigned(null), [path]);
  useEffect(
    () =>
      transport.on("game:assigned", async ({ id }) => {
        if (location.pathname === gamePath(id)) return;
        const answer = await api<{ game: Game }>("GET", `/games/${id}`);
        if (!answer.ok || hasEnded(answer.value.game) || location.pathname === gamePath(id)) return;
        const { tournament, match, paused, held } = answer.value.game;
        // A game's own page leads on to its second leg or its rematch, and a gauntlet waits to be asked.
        const ledOn = tournament
          ? !match || location.pathname === gamePath(match.first?.id ?? id)
          : location.pathname.startsWith(gamePath(""));
        if (ledOn || held) return;
        if (tournament && !bothHaveMoved(answer.value.game) && !paused) route(gamePath(id));
        else setAssigned(id);
      }),
    [],
  );
  return assigned;
}
