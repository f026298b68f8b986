import { type Random, randomInt, randomStream } from "@bvs/shared/random";
import type { Time } from "@bvs/shared/time";

/** A part of the product to break on purpose, to show that the simulation notices. */
export const SABOTAGES = ["resend", "resync", "durability"] as const;
export type Sabotage = (typeof SABOTAGES)[number];

/** The one source of chance in a run. Faults happen only during the storm. */
export class Weather {
  readonly random: Random;
  stormy = true;
  private readonly severity: number;

  constructor(
    seed: number,
    readonly time: Time,
    readonly sabotage: Sabotage | null,
  ) {
    this.random = randomStream(seed, "simulation");
    this.severity = 0.2 + 1.8 * this.random();
  }

  strikes(chance: number): boolean {
    return this.stormy && this.random() < chance * this.severity;
  }

  between(least: number, most: number): number {
    return randomInt(this.random, least, most);
  }

  /** Drops, repeats or delays a message. Delays differ, so messages also overtake each other. */
  carry(deliver: () => void): void {
    if (this.strikes(0.06)) return;
    for (let copies = this.strikes(0.06) ? 2 : 1; copies > 0; copies--) {
      this.time.after(this.strikes(0.06) ? this.between(200, 5000) : 10 * this.between(1, 4), deliver);
    }
  }
}
