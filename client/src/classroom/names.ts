import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Desk } from "@bvs/shared/protocol/tournament";
import { playerName } from "../ui/wording.ts";

/** The name to show for any player in a tournament's games. */
export function namesAt({ entrants }: Desk, nicknames: boolean): (id: PlayerId) => string {
  const names = new Map(
    entrants.map(({ player, nickname }) => [player.id, playerName(nicknames ? { ...player, name: nickname } : player)]),
  );
  return (id) => names.get(id) ?? "Bot";
}
