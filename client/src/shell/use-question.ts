import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { Entry, TournamentId } from "@bvs/shared/protocol/tournament";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { currentLesson } from "../classroom/current-lesson.ts";
import { tournamentPath, tournamentRoute } from "../classroom/paths.ts";
import { api } from "../connection/api.ts";
import { gamePath } from "../connection/links.ts";
import { hello, transport } from "../connection/socket.ts";

async function isOnTheClockElsewhere(tournament: string): Promise<boolean> {
  if (!location.pathname.startsWith(gamePath(""))) return false;
  const answer = await api<{ game: Game }>("GET", `/games/${location.pathname.slice(gamePath("").length)}`);
  const game = answer.ok ? answer.value.game : null;
  return game !== null && game.clock !== null && !hasEnded(game) && game.tournament?.id !== tournament;
}

/** Opens a teacher's question wherever I am, unless that would lose me a game on time. */
export function useQuestion(): void {
  const { route } = useLocation();
  async function open(id: TournamentId): Promise<void> {
    const path = tournamentPath(id, "entrant");
    if (location.pathname !== path && !(await isOnTheClockElsewhere(id))) route(path);
  }
  useEffect(() => transport.on("tournament:question", ({ id, asks }) => asks && open(id)), []);
  // A phone that was asleep has not heard of it.
  useEffect(() => {
    const id = hello.value?.player && currentLesson();
    if (!id || location.pathname === tournamentPath(id, "entrant")) return;
    api<Entry>("GET", tournamentRoute(id, "/entry")).then((entry) => {
      const question = entry.ok ? entry.value.question : null;
      if (question && !question.mine && !question.verdict) open(id);
    });
  }, [hello.value]);
}
