import type { Format } from "@bvs/shared/tournament/rounds";
import type { TournamentFormat } from "./format.ts";
import { GAUNTLET } from "./gauntlet.ts";
import { ROUND_ROBIN } from "./round-robin.ts";
import { SWISS } from "./swiss.ts";

const FORMATS: Readonly<Record<Format, TournamentFormat>> = {
  swiss: SWISS,
  "round-robin": ROUND_ROBIN,
  gauntlet: GAUNTLET,
};

export function formatOf({ format }: { readonly format: Format }): TournamentFormat {
  return FORMATS[format];
}
