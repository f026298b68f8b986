import { memoized } from "@bvs/shared/memoized";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { DeskScreen } from "@bvs/shared/protocol/tournament-screens";
import { playerName } from "../ui/wording.ts";

const namesOf = memoized(
  (entrants: DeskScreen["entrants"]) => new Map(entrants.map(({ player }) => [player.id, playerName(player)])),
);

/** The name to show on the desk for any player in a tournament's games. */
export function namesAt({ entrants }: DeskScreen): (id: PlayerId) => string {
  return (id) => namesOf(entrants).get(id) ?? "Bot";
}

/** "Ada, Ben and 3 more" */
export function someNames(names: readonly string[], most: number): string {
  const others = names.length - most;
  return names.slice(0, most).join(", ") + (others > 0 ? ` and ${others} more` : "");
}
