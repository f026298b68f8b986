import type { Rules } from "@bvs/shared/game/rules";
import type { TimeControl } from "@bvs/shared/protocol/game";

export const STARTER_BOARD: Rules = { size: 6, alpha: 2 };

export const NAMED_BOARDS: readonly { readonly name: string; readonly idea: string; readonly rules: Rules }[] = [
  { name: "Starter", idea: "A two-minute game", rules: STARTER_BOARD },
  { name: "Classic", idea: "One server a task", rules: { size: 8, alpha: 1 } },
  { name: "Roomy", idea: "Up to three servers a task", rules: { size: 8, alpha: 3 } },
  { name: "No limit", idea: "Any number of servers", rules: { size: 12, alpha: "inf" } },
  { name: "Figure 1", idea: "The paper's own example", rules: { size: 18, alpha: 2 } },
];

export const ROLE_AIMS = {
  scheduler: "Give each task its servers. Serve as many tasks as you can.",
  builder: "Choose where each task can run. Leave Scheduler short.",
} as const;

export const CLOCKS: readonly TimeControl[] = [
  { initialSeconds: 60, incrementSeconds: 2 },
  { initialSeconds: 180, incrementSeconds: 5 },
  { initialSeconds: 600, incrementSeconds: 10 },
];
