import { BOT_NAMES, BOT_PROFILES, type BotName } from "@bvs/shared/bots/names";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";

/** No person's id has a dash in it. */
export function botId(bot: BotName): PlayerId {
  return `bot-${bot}`;
}

const BOTS_BY_ID = new Map<PlayerId | null, BotName>(BOT_NAMES.map((bot) => [botId(bot), bot]));

export function botWithId(id: PlayerId | null): BotName | null {
  return BOTS_BY_ID.get(id) ?? null;
}

export function botPlayer(bot: BotName): Player {
  return { id: botId(bot), name: BOT_PROFILES[bot].title, bot };
}
