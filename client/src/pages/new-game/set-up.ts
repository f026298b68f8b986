import { type BotName, DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { type ByRole, otherRole, type Role, type Rules } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Game, TimeControl } from "@bvs/shared/protocol/game";
import { ask } from "../../connection/socket.ts";

/** Everything about a new game but its board. */
export interface SetUp {
  /** With "none" I only watch two bots. */
  readonly opponent: "bot" | "friend" | "none";
  readonly role: Role;
  readonly bots: ByRole<BotName>;
  readonly clock: TimeControl | null;
  readonly match: boolean;
  readonly listed: boolean;
}

export function firstSetUp(wanted: string | undefined): SetUp {
  const opponent = wanted === "friend" || wanted === "none" ? wanted : "bot";
  return { opponent, role: "scheduler", bots: DEFAULT_BOTS, clock: null, match: false, listed: false };
}

export function othersSeeMyName({ opponent, listed }: SetUp): boolean {
  return opponent === "friend" || (opponent === "bot" && listed);
}

export function requestGame(rules: Rules, setUp: SetUp): Promise<Verdict<{ game: Game }>> {
  const { opponent, role, bots, clock, match, listed } = setUp;
  if (opponent === "none") return ask("game:stage", { rules, ...bots, listed });
  const against = opponent === "bot" ? { opponent: bots[otherRole(role)] } : { match };
  return ask("game:create", { rules, role, clock, listed, ...against });
}
