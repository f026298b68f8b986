import { type Position, score } from "@bvs/shared/game/position";
import type { VNode } from "preact";
import { Diagram } from "./diagram.tsx";
import { servedName } from "./narration.ts";

/** What Scheduler got, beside a maximum matching of the same offers. */
export function Hindsight({ position }: { readonly position: Position }): VNode {
  const { offers, matching } = position;
  const moves = offers.flatMap((offer, task) => [
    offer,
    offer.filter((server) => matching.partners[server - 1] === task),
  ]);
  const sides = [
    { title: "What Scheduler got", drawn: position },
    { title: "With hindsight", drawn: { ...position, moves, holders: matching.partners } },
  ];
  return (
    <section class={`card hindsight ${position.holders.length > 20 ? "wide" : ""}`} aria-label="Hindsight">
      {sides.map(({ title, drawn }) => (
        <div key={title} class="stack tight">
          <h2>
            {title}: {servedName(score(drawn))}
          </h2>
          <Diagram position={drawn} label={title} />
        </div>
      ))}
    </section>
  );
}
