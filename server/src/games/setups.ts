import { BOT_PROFILES, type BotName, botsFor } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { byRole, otherRole, type Role, type Rules } from "@bvs/shared/game/rules";
import type { Refusal, Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Payload } from "@bvs/shared/protocol/socket";
import { type Failure, fail, ok } from "@bvs/shared/result";
import { puzzleWithId } from "../deals/bank.ts";
import type { Dealer } from "../deals/dealer.ts";
import { botId } from "./bot-seats.ts";
import { dealt } from "./deal.ts";
import type { Setup } from "./events.ts";
import { FIRST_LEG } from "./next-game.ts";

export async function playerSetup(
  player: PlayerId,
  request: Payload<"game:create">,
  dealer: Dealer,
): Promise<Verdict<Setup>> {
  const { role, opponent, clock = null, listed = false, match } = request;
  if (opponent && match) return fail("bad-request", "A match is between two people: a bot cannot swap roles.");
  const seats = byRole((seat) => (seat === role ? player : opponent ? botId(opponent) : null));
  const start = (opponent && miscast(opponent, otherRole(role))) ?? (await startFor(player, request, dealer));
  return start.ok ? ok({ ...start.value, clock, listed, match: match ? FIRST_LEG : null, seats }) : start;
}

/** Against a bot, the player gets a deal's hard side. */
async function startFor(
  player: PlayerId,
  { rules, deal, role, opponent }: Payload<"game:create">,
  dealer: Dealer,
): Promise<Verdict<Pick<Setup, "rules" | "moves" | "deal">>> {
  if (!deal) return ok({ rules: rules as Rules });
  const puzzle =
    "id" in deal ? puzzleWithId(deal.id) : await dealer.draw(deal.level, [player], opponent ? role : undefined);
  return puzzle ? ok(dealt(puzzle)) : fail("not-found", "No puzzle has that id. `bvs puzzles` lists them.");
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
