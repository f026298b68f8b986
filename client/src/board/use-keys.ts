import { useLayoutEffect } from "preact/hooks";

/** The key as `useKeys` names it: a letter in lower case, whatever the layout and Caps Lock. */
function keyName({ key, code }: KeyboardEvent): string {
  // A layout with Latin letters may have moved them, so what is printed on the key counts.
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  // Others have "к" where R is, or "&" where 1 is. ASCII's signs keep their own meaning in a letter's place.
  const [, digit, letter] = /^Digit(\d)$|^Key([A-Z])$/.exec(code) ?? [];
  return digit ?? (letter && !/^[ -~]$/.test(key) ? letter.toLowerCase() : key);
}

/** Keys that work anywhere on the page. A handler returns false to leave the key to the browser. */
export function useKeys(handlers: Readonly<Record<string, ((event: KeyboardEvent) => unknown) | undefined>>): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const handler = handlers[keyName(event)];
      if (!handler || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.target instanceof Element && event.target.closest("input, textarea, select, dialog")) return;
      if (handler(event) !== false) event.preventDefault();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  });
}
