import { BOT_PROFILES, quickBotsFor } from "@bvs/shared/bots/names";
import { boardName } from "@bvs/shared/game/notation";
import { par } from "@bvs/shared/theory/par";
import type { VNode } from "preact";
import { JobProgress } from "../../analysis/job-progress.tsx";
import type { PairingRow } from "../../analysis/jobs.ts";
import { useJob } from "../../analysis/use-job.ts";
import { BoardFields } from "../../ui/board-fields.tsx";
import { download } from "../../ui/download.ts";
import { NumberField } from "../../ui/fields.tsx";
import { Table } from "../../ui/table.tsx";
import { playableBoard } from "./controls.tsx";
import { MAX_SEEDS, type ViewProps } from "./settings.ts";

const BUILDERS = quickBotsFor("builder");
const SCHEDULERS = quickBotsFor("scheduler");

export function PairingsView({ settings, change }: ViewProps): VNode {
  const { seeds } = settings;
  const rules = playableBoard(settings);
  const job = useJob("pairings", { rules, seeds });
  const rows = BUILDERS.map((builder) => [
    <b key={builder}>{BOT_PROFILES[builder].title}</b>,
    ...SCHEDULERS.map((scheduler) =>
      cell(job.pieces.find((row) => row.builder === builder && row.scheduler === scheduler)),
    ),
  ]);

  function save(): void {
    const lines = job.pieces.map((row) => [
      row.builder,
      row.scheduler,
      rules.size,
      rules.alpha,
      par(rules),
      seeds,
      row.least,
      row.mean.toFixed(3),
      row.most,
    ]);
    download(
      "pairings.csv",
      "text/csv",
      ["builder,scheduler,size,alpha,par,seeds,least,mean,most", ...lines, ""].join("\r\n"),
    );
  }

  return (
    <>
      <div class="card field-row lab-controls">
        <BoardFields rules={settings} onChange={change} />
        <NumberField label="Seeds" value={seeds} least={1} most={MAX_SEEDS} onChange={(seeds) => change({ seeds })} />
      </div>
      <section class="card stack">
        <h1>
          Mean score on {boardName(rules)}, where par is {par(rules)}
        </h1>
        <Table
          label="Scores"
          head={["Builder ↓ Scheduler →", ...SCHEDULERS.map((bot) => BOT_PROFILES[bot].title)]}
          rows={rows}
        />
        <JobProgress job={job} total={BUILDERS.length * SCHEDULERS.length} />
        {job.status === "done" && (
          <p>
            <button type="button" class="button" onClick={save}>
              Download as CSV
            </button>
          </p>
        )}
      </section>
    </>
  );
}

function cell(row: PairingRow | undefined): string {
  if (!row) return "…";
  return row.least === row.most ? `always ${row.least}` : `${row.mean.toFixed(2)} (${row.least}–${row.most})`;
}
