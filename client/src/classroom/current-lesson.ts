import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { me } from "../connection/identity.ts";
import { stored } from "../connection/storage.ts";

const LONGEST_LESSON_MS = 3 * 60 * 60_000;

const kept = stored<{ id: TournamentId; player?: string; at: number }>("lesson", ({ id }) => typeof id === "string");

export function noteLesson(id: TournamentId): void {
  kept.write({ id, player: me.value?.player.id, at: Date.now() });
}

/** The tournament whose page I was on last, if that was lately. */
export function currentLesson(): TournamentId | null {
  const lesson = kept.read();
  return lesson && lesson.player === me.value?.player.id && Date.now() - lesson.at < LONGEST_LESSON_MS
    ? lesson.id
    : null;
}
