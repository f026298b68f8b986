import { explainMove } from "@bvs/shared/bots/explain";
import { BOT_PROFILES, type BotName } from "@bvs/shared/bots/names";
import { replay } from "@bvs/shared/game/history";
import { type ByRole, type Move, type Rules, roleAt } from "@bvs/shared/game/rules";
import type { VNode } from "preact";

interface Props {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly shown: number | null;
  readonly bots: ByRole<BotName | undefined>;
}

/** Why a bot made the last move that the board shows. Its box stays between moves, so that the board does too. */
export function Reason({ rules, moves, shown, bots }: Props): VNode | null {
  if (!bots.builder && !bots.scheduler) return null;
  const ply = (shown ?? moves.length) - 1;
  const [bot, move] = [bots[roleAt(ply)], moves[ply]];
  const reason = bot && move && explainMove(bot, replay(rules, moves.slice(0, ply)), move);
  return (
    <p class="reason">
      {reason && <strong>{BOT_PROFILES[bot].title}'s reason. </strong>}
      {reason}
    </p>
  );
}
