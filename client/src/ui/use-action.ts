import type { Result } from "@bvs/shared/result";
import { useRef, useState } from "preact/hooks";

export interface Action {
  readonly busy: boolean;
  /** Why the last run failed. */
  readonly error: string | null;
  /** Does nothing while another run is under way, so a double click acts once. */
  run<T>(work: () => Promise<Result<T>>, done?: (value: T) => void): Promise<void>;
}

export function useAction(): Action {
  const running = useRef(false);
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false, error: null });
  return {
    ...state,
    async run(work, done): Promise<void> {
      if (running.current) return;
      running.current = true;
      setState({ busy: true, error: null });
      const result = await work();
      running.current = false;
      setState({ busy: false, error: result.ok ? null : result.error.message });
      if (result.ok) done?.(result.value);
    },
  };
}
