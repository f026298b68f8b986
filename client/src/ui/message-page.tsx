import type { ComponentChildren, VNode } from "preact";
import { useTitle } from "./use-title.ts";

interface Props {
  readonly title: string;
  readonly children: ComponentChildren;
}

/** A page that says one thing. */
export function MessagePage({ title, children }: Props): VNode {
  useTitle(title);
  return (
    <section class="card stack narrow-page">
      <h1>{title}</h1>
      {children}
    </section>
  );
}
