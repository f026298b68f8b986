import fc from "fast-check";
import { expect, test } from "vitest";
import { range, subsets } from "../lists.ts";
import { anyBoard, anyPosition } from "../testing/boards.ts";
import { replay } from "./history.ts";
import { outcome } from "./outcome.ts";
import { play } from "./play.ts";
import { holdings, openServers, score, turn } from "./position.ts";

const three = { size: 3, alpha: 2 };

test.each([
  ["unknown-server", [], [0]],
  ["unknown-server", [], [4, 4]],
  ["unknown-server", [], [1.5]],
  ["repeated-server", [], [2, 1, 2]],
  ["empty-offer", [], []],
  ["unmatchable", [[1], []], [1]],
  ["not-offered", [[1, 2]], [1, 2, 3]],
  ["over-alpha", [[1, 2, 3]], [1, 2, 3]],
  ["game-over", [[1], [1], [2], [2], [3], [3]], [1]],
])("%s after %j", (code, moves, move) => {
  expect(play(replay(three, moves), move)).toMatchObject({ ok: false, error: { code } });
});

test("an unmatchable offer names the tasks that are short of servers", () => {
  const position = replay({ size: 4, alpha: 1 }, [[1, 2], [1], [3, 4], [3], [2], [2]]);
  expect(play(position, [1]).error).toMatchObject({
    hall: { tasks: [0, 2, 3], servers: [1, 2] },
    message: expect.stringContaining("Tasks A, C, D would have only 2 servers (1, 2)"),
  });
});

test("Scheduler may take a task's last server, or assign none", () => {
  const position = replay(three, [[1, 2, 3], [1], [2, 1], [2, 1], [3], []]);
  expect(holdings(position)).toEqual([[], [1, 2], []]);
  expect(score(position)).toBe(1);
  expect(outcome(position)).toEqual({ winner: "builder", reason: "played" });
});

test("the game ends after the reply to the task that completes the matching, though spare tasks remain", () => {
  const rules = { size: 2, alpha: 1, servers: 3, tasks: 5 };
  const moves = [[1], [1], [1], [], [3]];
  expect(turn(replay(rules, moves))).toBe("scheduler");
  expect(outcome(replay(rules, [...moves, [3]]))).toEqual({ winner: "scheduler", reason: "played" });
});

/** Tries every way to give tasks servers of their own. */
function bruteMatching([offer, ...rest], used = []) {
  if (!offer) return 0;
  const free = offer.filter((server) => !used.includes(server));
  return Math.max(bruteMatching(rest, used), ...free.map((server) => 1 + bruteMatching(rest, [...used, server])));
}

test("legality, open servers and Hall sets agree with a brute force", () => {
  const verdicts = new Set();
  const property = fc.property(anyPosition(anyBoard(4, 1)), (position) => {
    const { rules, offers } = position;
    const servers = range(1, rules.servers);
    const size = bruteMatching(offers);
    expect(position.matching.size).toBe(size);
    expect(openServers(position)).toEqual(servers.filter((server) => bruteMatching(offers, [server]) === size));

    for (const move of subsets(servers)) {
      const all = [...offers, move];
      const legal =
        turn(position) === "builder"
          ? move.length > 0 && bruteMatching(all) + rules.tasks - all.length >= rules.size
          : move.every((server) => offers.at(-1).includes(server)) &&
            (rules.alpha === "inf" || move.length <= rules.alpha);
      const { ok, error } = play(position, move);
      expect(ok).toBe(legal);
      verdicts.add(error?.code);
      if (!error?.hall) continue;
      expect(new Set(error.hall.tasks.flatMap((task) => all[task]))).toEqual(new Set(error.hall.servers));
      expect(error.hall.tasks.length - error.hall.servers.length).toBeGreaterThan(rules.tasks - rules.size);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(verdicts).toEqual(new Set([undefined, "empty-offer", "unmatchable", "not-offered", "over-alpha"]));
});
