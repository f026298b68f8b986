import { BOT_PROFILES, type BotName, botsFor } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { byRole, otherRole, type Role } from "@bvs/shared/game/rules";
import type { Refusal, Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Payload } from "@bvs/shared/protocol/socket";
import { type Failure, fail, ok } from "@bvs/shared/result";
import { botId } from "./bot-seats.ts";
import type { Setup } from "./events.ts";
import { FIRST_LEG } from "./next-game.ts";

export function playerSetup(player: PlayerId, request: Payload<"game:create">): Verdict<Setup> {
  const { rules, role, opponent, clock = null, listed = false, match } = request;
  if (opponent && match) return fail("bad-request", "A match is between two people: a bot cannot swap roles.");
  const seats = byRole((seat) => (seat === role ? player : opponent ? botId(opponent) : null));
  const refusal = opponent && miscast(opponent, otherRole(role));
  return refusal ?? ok({ rules, clock, listed, match: match ? FIRST_LEG : null, seats });
}

export function botsSetup(request: Payload<"game:stage">): Verdict<Setup> {
  const { rules, listed = false } = request;
  const seats = byRole((role) => botId(request[role]));
  const refusal = miscast(request.builder, "builder") ?? miscast(request.scheduler, "scheduler");
  return refusal ?? ok({ rules, clock: null, listed, match: null, seats });
}

function miscast(bot: BotName, role: Role): Failure<Refusal> | null {
  if (BOT_PROFILES[bot].roles.includes(role)) return null;
  return fail("bad-request", `The bot ${bot} cannot play ${roleName(role)}. These can: ${botsFor(role).join(", ")}.`);
}
