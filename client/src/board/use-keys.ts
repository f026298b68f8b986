import { useLayoutEffect } from "preact/hooks";

/** Keys that work anywhere on the page. A handler returns false to leave the key to the browser. */
export function useKeys(handlers: Readonly<Record<string, ((event: KeyboardEvent) => unknown) | undefined>>): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const handler = handlers[event.key];
      if (!handler || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.target instanceof Element && event.target.closest("input, textarea, select, dialog")) return;
      if (handler(event) !== false) event.preventDefault();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  });
}
