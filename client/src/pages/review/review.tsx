import type { BotName } from "@bvs/shared/bots/names";
import { replay } from "@bvs/shared/game/history";
import { moveName, roleName, serversName } from "@bvs/shared/game/notation";
import { turn } from "@bvs/shared/game/position";
import { type ByRole, type Move, ROLES, type Role, type Rules, roleAt } from "@bvs/shared/game/rules";
import type { Evaluation } from "@bvs/shared/review/review";
import { par } from "@bvs/shared/theory/par";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { JobProgress } from "../../analysis/job-progress.tsx";
import { useJob } from "../../analysis/use-job.ts";
import { GameScreen, useStepping } from "../../board/game-screen.tsx";
import { Reason } from "../../board/reason.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { PlayOn } from "./play-on.tsx";
import { ValueChart } from "./value-chart.tsx";

interface Props {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly names: ByRole<string>;
  readonly bots: ByRole<BotName | undefined>;
  /** The first ply that the players chose: a challenge makes some moves for them. */
  readonly firstPly?: number;
  readonly actions: ComponentChildren;
}

export function Review({ rules, moves, names, bots, firstPly = 0, actions }: Props): VNode {
  useTitle("Review");
  const job = useJob("review", { rules, moves });
  const stepping = useStepping();
  const [playing, setPlaying] = useState<Role | null>(null);
  const shown = stepping.shown ?? moves.length;
  const before = moves.slice(0, shown);
  if (playing) return <PlayOn rules={rules} start={before} role={playing} onLeave={() => setPlaying(null)} />;

  const at = (ply: number): Evaluation | undefined => job.pieces.find((piece) => piece.ply === ply);
  const show = (ply: number): void => stepping.onShow(ply === moves.length ? null : ply);
  const mistakes = job.pieces.filter(({ better, ply }) => better && ply >= firstPly).reverse();
  const estimated = job.pieces.some(({ exact }) => !exact);
  const over = turn(replay(rules, before)) === null;
  const here = at(shown);

  return (
    <GameScreen
      id="review"
      rules={rules}
      moves={moves}
      names={names}
      seat={null}
      headline={`Review: ${names.builder} vs ${names.scheduler}`}
      ended
      stepping={stepping}
      suggestion={here?.better}
      banner={
        <div class="card review-verdict">
          <p role="status">
            {over
              ? "The game is over. Step back through it, or pick a point on the chart."
              : verdict(here, at(shown + 1), moves[shown])}
          </p>
          <div class="row">
            {!over &&
              ROLES.map((role) => (
                <button key={role} type="button" class="button" onClick={() => setPlaying(role)}>
                  Play on as {roleName(role)}
                </button>
              ))}
          </div>
        </div>
      }
      commentary={<Reason rules={rules} moves={moves} shown={stepping.shown} bots={bots} />}
      players={
        <section class="card stack tight review-summary" aria-label="Review">
          <h2>Final score under best play</h2>
          <ValueChart positions={job.pieces} plies={moves.length} par={par(rules)} shown={shown} onShow={show} />
          <JobProgress job={job} total={moves.length + 1} />
          {estimated && <p class="soft small">Hollow points are estimates, from the best bots playing on.</p>}
          {job.status === "done" && mistakes.length === 0 && (
            <p class="small">{estimated ? "No move is proven to be a mistake." : "Neither side made a mistake."}</p>
          )}
          {mistakes.map(({ ply, value }) => (
            <button
              key={ply}
              type="button"
              class="button review-mistake"
              aria-current={ply === shown}
              onClick={() => show(ply)}
            >
              <span>{moveName(ply, moves[ply] ?? [])}</span> <b>{`${value} → ${at(ply + 1)?.value}`}</b>
            </button>
          ))}
        </section>
      }
      actions={actions}
    />
  );
}

function verdict(here: Evaluation | undefined, next: Evaluation | undefined, played: Move | undefined): string {
  if (!here) return "This position has not been worked out.";
  if (!here.exact) return `Estimate: the best bots would finish on ${here.value}. This position is too large to solve.`;
  if (!here.better || !played) return `With best play from here, the final score is ${here.value}.`;
  return `${roleName(roleAt(here.ply))} chose ${serversName(played)} here, which took the final score under best play from ${here.value} to ${next?.value}. The board shows a better move: ${serversName(here.better)}.`;
}
