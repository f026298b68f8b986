import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../classroom/paths.ts";
import { api } from "../connection/api.ts";
import { gamePath } from "../connection/links.ts";
import { transport } from "../connection/socket.ts";

async function isOnTheClockElsewhere(tournament: string): Promise<boolean> {
  if (!location.pathname.startsWith(gamePath(""))) return false;
  const answer = await api<{ game: Game }>("GET", `/games/${location.pathname.slice(gamePath("").length)}`);
  const game = answer.ok ? answer.value.game : null;
  return game !== null && game.clock !== null && !hasEnded(game) && game.tournament?.id !== tournament;
}

/** Opens a teacher's question wherever I am, unless that would lose me a game on time. */
export function useQuestion(): void {
  const { route } = useLocation();
  useEffect(
    () =>
      transport.on("tournament:question", async ({ id, asks }) => {
        const path = tournamentPath(id, "entrant");
        if (asks && location.pathname !== path && !(await isOnTheClockElsewhere(id))) route(path);
      }),
    [],
  );
}
