import type { Format } from "@bvs/shared/tournament/rounds";
import { ARENA } from "./arena.tsx";
import type { ClassroomFormat } from "./format.ts";
import { GAUNTLET } from "./gauntlet.tsx";
import { ROUND_ROBIN } from "./round-robin.ts";
import { SWISS } from "./swiss.tsx";

/** In the order in which the form offers them. */
export const CLASSROOM_FORMATS: Readonly<Record<Format, ClassroomFormat>> = {
  arena: ARENA,
  swiss: SWISS,
  "round-robin": ROUND_ROBIN,
  gauntlet: GAUNTLET,
};

export function formatOf({ format }: { readonly format: Format }): ClassroomFormat {
  return CLASSROOM_FORMATS[format];
}
