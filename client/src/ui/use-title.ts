import { useEffect } from "preact/hooks";

export const PRODUCT_NAME = "Builder vs Scheduler";

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · ${PRODUCT_NAME}` : PRODUCT_NAME;
  }, [title]);
}
