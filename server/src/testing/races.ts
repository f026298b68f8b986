import { vi } from "vitest";
import { OrderedGames } from "../games/ordered-games.ts";

const { commitWith } = OrderedGames.prototype;

/** Lets something else happen between the judging of the next change to a tournament and its append. */
export function beforeNextAppend(action: () => Promise<unknown>): void {
  const spy = vi.spyOn(OrderedGames.prototype, "commitWith");
  spy.mockImplementation(async function (this: OrderedGames, ...args) {
    spy.mockRestore();
    await action();
    return commitWith.apply(this, args);
  });
}

/** The same, between the append and the answer. */
export function afterNextAppend(action: () => Promise<unknown>): void {
  const spy = vi.spyOn(OrderedGames.prototype, "commitWith");
  spy.mockImplementation(async function (this: OrderedGames, ...args) {
    spy.mockRestore();
    const commit = await commitWith.apply(this, args);
    await action();
    return commit;
  });
}
