import { type ComponentChild, Fragment, h, options, type VNode } from "preact";
import { verbatim } from "./verbatim.ts";

/** These can hold nothing but text, so they are left alone whole. */
const SVG_TEXT = new Set(["text", "tspan", "title"]);

interface Props {
  children?: ComponentChild | ComponentChild[];
  translate?: boolean | "no";
}

/**
 * Has every name, code and task letter drawn as `<bdi translate="no">`. It is done here, for all text, because
 * names reach the page inside sentences from all over, the server's included.
 */
export function markVerbatimText(): void {
  const next = options.vnode;
  options.vnode = (vnode) => {
    mark(vnode as VNode<Props>);
    next?.(vnode);
  };
}

function mark({ type, props }: VNode<Props>): void {
  const { children } = props;
  if (children == null || props.translate === false || type === "textarea" || type === "bvs-text") return;
  if (type === "option") props.translate = !hasVerbatim(String(children));
  else if (typeof type === "string" && SVG_TEXT.has(type))
    props.translate = hasVerbatim(String(children)) ? "no" : undefined;
  else if (typeof type === "string" || type === Fragment)
    props.children = Array.isArray(children) ? markedAmong(children) : (marked(children) ?? children);
}

function hasVerbatim(text: string): boolean {
  return verbatim.split(text).some(({ isVerbatim }) => isVerbatim);
}

/** Each child keeps its index, by which Preact tells unkeyed ones apart. */
function markedAmong(children: readonly ComponentChild[]): ComponentChild[] {
  const result = [...children];
  for (let start = 0, end = 0; start < children.length; start = ++end) {
    while (end < children.length && !isElement(children[end])) end++;
    const texts = children.slice(start, end).map(textOf).filter(Boolean);
    const run = texts.join("");
    // A translator makes an element of each text node, and a flex row would set those apart.
    const replacement = marked(run) ?? (texts.length > 1 && run);
    if (replacement) result.fill(null, start, end)[start] = replacement;
  }
  return result;
}

function isElement(child: ComponentChild): boolean {
  return typeof child === "object" && child !== null;
}

function textOf(child: ComponentChild): string {
  return typeof child === "string" || typeof child === "number" ? String(child) : "";
}

/** Null if there is nothing to mark. */
function marked(text: ComponentChild): VNode | null {
  const pieces = typeof text === "string" ? verbatim.split(text) : [];
  if (!pieces.some(({ isVerbatim }) => isVerbatim)) return null;
  const parts = pieces.map((piece) => (piece.isVerbatim ? h("bdi", { translate: false }, piece.text) : piece.text));
  // One inline element that no style names, so that in a flex row the text stays one item.
  return h("bvs-text", null, parts);
}
