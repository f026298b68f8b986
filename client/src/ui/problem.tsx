import type { VNode } from "preact";

export function Problem({ message }: { readonly message: string | null }): VNode | null {
  if (!message) return null;
  return (
    <p class="problem" role="alert">
      {message}
    </p>
  );
}
