import type { TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { Format } from "@bvs/shared/tournament/rounds";
import { ARENA } from "./arena.ts";
import type { TournamentFormat } from "./format.ts";
import { GAUNTLET } from "./gauntlet.ts";
import { ROUND_ROBIN } from "./round-robin.ts";
import { SWISS } from "./swiss.ts";

const FORMATS: Readonly<Record<Format, TournamentFormat>> = {
  swiss: SWISS,
  "round-robin": ROUND_ROBIN,
  gauntlet: GAUNTLET,
  arena: ARENA,
};

/** A class's tournament that each student plays alone, in their own time. */
export function isHomework(setup: Pick<TournamentSetup, "format" | "class">): boolean {
  return Boolean(setup.class && formatOf(setup).takes.deadline);
}

export function formatOf({ format }: { readonly format: Format }): TournamentFormat {
  return FORMATS[format];
}
