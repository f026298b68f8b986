import { groupBy } from "@bvs/shared/lists";
import { options } from "preact";
import { TranslatedText } from "./translated-text.ts";

/**
 * Keeps a page updating after the browser has translated it, which swaps the text nodes that Preact writes to for
 * others. Whatever changes during a render is the page's doing, and anything else is the translator's.
 */
export function surviveTranslation(root: Element): void {
  const translated = new WeakMap<Node, TranslatedText>();

  function followTranslator(records: MutationRecord[]): void {
    for (const [element, changes] of byElement(records)) {
      const text = translated.get(element) ?? newlyTranslated(element, changes);
      if (!text) continue;
      translated.set(element, text);
      if (!text.follow(changes)) restore(element, []);
    }
    observer.takeRecords();
  }

  function restore(element: Node, changes: readonly MutationRecord[]): void {
    translated.get(element)?.restore(changes);
    translated.delete(element);
  }

  const observer = new MutationObserver(followTranslator);
  observer.observe(root, { subtree: true, childList: true, characterData: true, characterDataOldValue: true });
  options.debounceRendering = (render) =>
    queueMicrotask(() => {
      followTranslator(observer.takeRecords());
      render();
      for (const [element, changes] of byElement(observer.takeRecords())) restore(element, changes);
      observer.takeRecords();
    });
}

/** By the element whose children were changed. */
function byElement(records: readonly MutationRecord[]): Map<Node, MutationRecord[]> {
  const formerParents = new Map(
    records.flatMap(({ target, removedNodes }) => [...removedNodes].map((node) => [node, target] as const)),
  );
  return groupBy(records, ({ type, target }) =>
    type === "childList" ? target : (target.parentNode ?? formerParents.get(target) ?? target),
  );
}

/** Null if no text was touched, as when a password manager adds its icon. */
function newlyTranslated(element: Node, changes: readonly MutationRecord[]): TranslatedText | null {
  const touchesText = ({ target, removedNodes }: MutationRecord): boolean =>
    [target, ...removedNodes].some((node) => node instanceof Text);
  if (!changes.some(touchesText)) return null;
  const before: Node[] = [...element.childNodes];
  for (const { type, previousSibling, addedNodes, removedNodes } of [...changes].reverse())
    if (type === "childList")
      before.splice(before.indexOf(previousSibling as Node) + 1, addedNodes.length, ...removedNodes);
  return new TranslatedText(element, before);
}
