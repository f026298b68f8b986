import "./challenges.css";
import { LADDER } from "@bvs/shared/challenges/ladder";
import { roleName } from "@bvs/shared/game/notation";
import type { ChallengeProgress } from "@bvs/shared/protocol/challenge";
import type { VNode } from "preact";
import { ask } from "../../connection/socket.ts";
import { usePoll } from "../../connection/use-poll.ts";
import { Problem } from "../../ui/problem.tsx";
import { useStartGame } from "../../ui/use-start-game.ts";
import { useTitle } from "../../ui/use-title.ts";
import { goalName } from "../../ui/wording.ts";

const PASS_NAMES = { alone: "★ Passed", helped: "✓ Passed with help" } as const;

export function ChallengesPage(): VNode {
  useTitle("Challenges");
  const { value, refusal } = usePoll<{ challenges: ChallengeProgress[] }>("/challenges");
  const { start, busy, error } = useStartGame();
  const progress = value?.challenges ?? [];
  const next = progress.find(({ pass }) => !pass)?.id;
  return (
    <section class="card stack">
      <header class="stack tight">
        <h1>Challenges</h1>
        <p class="soft">
          One new idea each, against a perfect opponent. You have passed {progress.filter(({ pass }) => pass).length} of{" "}
          {LADDER.length}.
        </p>
      </header>
      <Problem message={error ?? refusal?.message ?? null} />
      <ol class="ladder">
        {LADDER.map(({ id, title, role, rules }, index) => {
          const { goal, pass } = progress.find((entry) => entry.id === id) ?? {};
          return (
            <li key={id}>
              <button
                type="button"
                class={`button ${id === next ? "primary" : ""}`}
                aria-disabled={busy}
                onClick={() => start(() => ask("challenge:start", { id }))}
              >
                <strong>
                  {index + 1}. {title}
                </strong>{" "}
                <span>
                  As {roleName(role)}. {goal !== undefined && goalName(role, goal, rules)}
                </span>{" "}
                {pass && <b>{PASS_NAMES[pass]}</b>}
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
