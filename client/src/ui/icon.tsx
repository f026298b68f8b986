import type { VNode } from "preact";

/** Drawn, since a device's fonts may lack the symbols. */
const PATHS = {
  star: "M12 2.5l2.9 6.1 6.6.9-4.8 4.6 1.2 6.6L12 17.5l-5.9 3.2 1.2-6.6L2.5 9.5l6.6-.9z",
  tick: "M5 12.5l4.5 4.5L19 7.5l-9.5 9.5z",
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M7.5 6h1.5v12H7.5zM15 6h1.5v12H15z",
  again: "M6 6v12M19 6v12l-9-6z",
  warning: "M12 4v10M12 19.5v.1",
  idea: "M12 3a6 6 0 0 0-3.5 10.9V16h7v-2.1A6 6 0 0 0 12 3zM10 20.5h4",
  flag: "M6 21V4h12l-3 4 3 4H6",
  trophy: "M8 4h8v6a4 4 0 0 1-8 0zM8 6H4.5l1 3L8 10.5M16 6h3.5l-1 3L16 10.5M12 14v5M8.5 20h7",
  close: "M6 6l12 12M18 6L6 18",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
