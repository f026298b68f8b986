/** What makes a game an attempt at a challenge. */
export interface Attempt {
  readonly id: string;
  /** The score to reach as Scheduler, or to hold Scheduler to as Builder. */
  readonly goal: number;
  /** Whether the player took a hint, or began from the middle of an earlier attempt. */
  readonly helped: boolean;
  /** Null until the game ends. */
  readonly passed: boolean | null;
  /** In a puzzle that ended early: how many moves had been made. The server played the rest. */
  readonly decidedAt?: number;
}

export interface ChallengeProgress {
  readonly id: string;
  readonly goal: number;
  readonly pass: "alone" | "helped" | null;
}
