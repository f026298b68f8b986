import { useEffect, useRef, useState } from "preact/hooks";
import type { JobName, Jobs } from "./jobs.ts";

export interface Job<Piece> {
  readonly pieces: readonly Piece[];
  readonly status: "working" | "done" | "cancelled" | "failed";
  cancel(): void;
}

/** Runs a job in a Web Worker, again whenever its input changes. With a null input there is nothing to do. */
export function useJob<Name extends JobName>(name: Name, input: Jobs[Name]["input"] | null): Job<Jobs[Name]["piece"]> {
  type Progress = Omit<Job<Jobs[Name]["piece"]>, "cancel"> & { readonly key: string };
  const key = JSON.stringify(input);
  const fresh: Progress = { key, pieces: [], status: input ? "working" : "done" };
  const [progress, setProgress] = useState(fresh);
  const current = progress.key === key ? progress : fresh;
  // A worker that has finished is kept, with its code loaded and compiled.
  const idle = useRef<Worker | null>(null);
  const busy = useRef<Worker | null>(null);

  function interrupt(): void {
    busy.current?.terminate();
    busy.current = null;
  }

  useEffect(() => {
    if (!input) return undefined;
    const worker = idle.current ?? new Worker(new URL("./analysis.worker.ts", import.meta.url), { type: "module" });
    [idle.current, busy.current] = [null, worker];
    setProgress(fresh);
    worker.onerror = () => setProgress((before) => ({ ...before, status: "failed" }));
    worker.onmessage = ({ data }) => {
      if (data.done) [idle.current, busy.current] = [worker, null];
      setProgress((before) =>
        data.done ? { ...before, status: "done" } : { ...before, pieces: [...before.pieces, data.piece] },
      );
    };
    worker.postMessage({ name, input });
    return interrupt;
  }, [key]);
  useEffect(() => () => idle.current?.terminate(), []);

  return {
    ...current,
    cancel(): void {
      interrupt();
      setProgress({ ...current, status: "cancelled" });
    },
  };
}
