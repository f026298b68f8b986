/** Lacks what Safari 15 brought. `base.css` asks the same, for one that cannot run this script. */
export function isTooOld(): boolean {
  const needed = [window.ResizeObserver, window.queueMicrotask, Promise.any, "".replaceAll, "".matchAll, [].flatMap];
  return needed.some((feature) => !feature) || !CSS.supports("aspect-ratio", "1");
}

/** Only a browser that lacks something fetches it. */
export function loadWhatIsMissing(): Promise<unknown> {
  const methods = ["at", "findLast", "findLastIndex", "toReversed", "toSorted", "toSpliced", "with"];
  return Promise.all([
    methods.some((name) => !(name in [])) && import("./array-methods.ts"),
    !("showModal" in document.createElement("dialog")) && import("./dialogs.ts"),
  ]);
}
