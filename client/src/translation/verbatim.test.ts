import { expect, test } from "vitest";
import { Verbatim } from "./verbatim.ts";

const verbatim = new Verbatim();
verbatim.learn({
  players: { builder: { name: "Rose" }, scheduler: { name: "Rose Stone" } },
  joined: ["王伟", "🎲 lucky (bot)"],
  message: "Waiting",
});

test.each([
  ["Your turn: give task A its servers", "Your turn: give task [A] its servers"],
  ["A gets 1 and 2. B, I and AC would starve.", "[A] gets 1 and 2. [B], [I] and [AC] would starve."],
  ["A", "[A]"],
  ["A draw. I have kept it. I'm back. OK", "A draw. I have kept it. I'm back. OK"],
  ["code ACD-347, or 3CDE-FHJK-MNPQ-3467", "code [ACD-347], or [3CDE-FHJK-MNPQ-3467]"],
  ["Waiting for Rose Stone and Rose's match", "Waiting for [Rose Stone] and [Rose]'s match"],
  ["Roses, and Rose Stonewall", "Roses, and [Rose] Stonewall"],
  ["王伟 vs 🎲 lucky (bot)", "[王伟] vs 🎲 [lucky (bot)]"],
])("%s", (text, expected) => {
  const pieces = verbatim.split(text).map((piece) => (piece.isVerbatim ? `[${piece.text}]` : piece.text));
  expect(pieces.join("")).toBe(expected);
});
