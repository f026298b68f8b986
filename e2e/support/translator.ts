import type { Page } from "@playwright/test";

/**
 * - `swap`, as Chrome and Edge do: each text node gives way to `<font>` elements. The words stay, for tests to find.
 * - `rewrite`, as Firefox may: an element's text is joined in its first text node, in capitals.
 * - `reorder`: `swap`, with each sentence's parts then put in reverse.
 */
export type Manner = "swap" | "rewrite" | "reorder";

/** Stands in for a browser's translator, which needs the network. It goes on translating what appears. */
export async function translate(page: Page, manner: Manner): Promise<void> {
  await page.context().addInitScript((how) => {
    const texts = new Set<string>();
    const swapped = new Map<Element, Text>();
    let timer: number | undefined;

    function untranslated(): Text[] {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const found: Text[] = [];
      while (walker.nextNode()) found.push(walker.currentNode as Text);
      return found.filter(
        ({ data, parentElement }) =>
          /[a-z]|\b[A-Z\d]/.test(data) && !parentElement?.closest("[translate=no], font, noscript, textarea, code"),
      );
    }

    function swap(node: Text): void {
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).textContent = node.data;
      swapped.set(font, node);
      node.replaceWith(font);
    }

    function rewrite(node: Text): void {
      if (!node.isConnected || !/[a-z]/.test(node.data)) return;
      node.parentNode?.normalize();
      node.data = node.data.toUpperCase();
    }

    function pass(): void {
      const nodes = untranslated();
      const parents = new Set(nodes.map(({ parentElement }) => parentElement as Element));
      for (const node of nodes) {
        texts.add(node.data);
        if (how === "rewrite") rewrite(node);
        // Those can hold no element.
        else if (!node.parentElement?.closest("svg, option")) swap(node);
      }
      if (how === "reorder") for (const parent of parents) parent.append(...[...parent.childNodes].reverse());
    }

    function stop(showsOriginal: boolean): void {
      clearInterval(timer);
      if (showsOriginal) for (const [font, node] of swapped) if (font.isConnected) font.replaceWith(node);
    }

    addEventListener("DOMContentLoaded", () => {
      timer = window.setInterval(pass, 20);
    });
    Object.assign(window, { translator: { texts, pass, stop } });
  }, manner);
}

/** Every piece of text that the translator has been given since the page was loaded, what is there now included. */
export function translatedTexts(page: Page): Promise<string[]> {
  return page.evaluate("translator.pass(), [...translator.texts]");
}

export function stopTranslating(page: Page, showsOriginal: boolean): Promise<void> {
  return page.evaluate(`translator.stop(${showsOriginal})`);
}
