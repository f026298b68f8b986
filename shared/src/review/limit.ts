import { type Rules, serverCount, taskCount } from "../game/rules.ts";

/** Estimating every position of a larger game would take minutes. */
const MAX_REVIEW_BOARD = 128;

/** Why a board cannot be reviewed; null if it can. */
export function tooLargeToReview(rules: Rules): string | null {
  if (Math.max(serverCount(rules), taskCount(rules)) <= MAX_REVIEW_BOARD) return null;
  return `A review takes boards of up to ${MAX_REVIEW_BOARD} servers and tasks, and this one is larger.`;
}
