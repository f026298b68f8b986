import type { ClassListing } from "@bvs/shared/protocol/class";
import { type GamePage, hasEnded } from "@bvs/shared/protocol/game";
import type { TournamentListing } from "@bvs/shared/protocol/tournament";
import { api } from "../../connection/api.ts";

/** The page that lists what I most likely came back for: a game that goes on, or else a desk, a seat or a class. */
export async function landingPath(): Promise<string> {
  const [played, entered, taught] = await Promise.all([
    api<GamePage>("GET", "/players/me/games"),
    api<{ tournaments: TournamentListing[] }>("GET", "/tournaments"),
    api<{ classes: ClassListing[] }>("GET", "/classes"),
  ]);
  const isPlaying = played.ok && !played.value.games.every(hasEnded);
  const usesClassroom =
    (entered.ok && entered.value.tournaments.length > 0) || (taught.ok && taught.value.classes.length > 0);
  return usesClassroom && !isPlaying ? "/classroom" : "/games";
}
