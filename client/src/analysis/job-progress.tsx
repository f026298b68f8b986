import type { VNode } from "preact";
import { Problem } from "../ui/problem.tsx";
import type { Job } from "./use-job.ts";

export function JobProgress({ job, total }: { readonly job: Job<unknown>; readonly total: number }): VNode | null {
  const { status, pieces } = job;
  if (status === "done") return null;
  if (status === "failed") return <Problem message="The calculation could not run. Reload the page to try again." />;
  if (status === "cancelled")
    return (
      <p class="soft small">
        Stopped after {pieces.length} of {total}.
      </p>
    );
  return (
    <div class="row">
      <progress aria-label="Progress" value={pieces.length} max={total} />
      <button type="button" class="button" onClick={job.cancel}>
        Cancel
      </button>
    </div>
  );
}
