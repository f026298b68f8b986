import type { TournamentId } from "@bvs/shared/protocol/tournament";

export function tournamentPath(id: TournamentId, role: "host" | "entrant"): string {
  return role === "host" ? `/desk/${id}` : `/tournament/${id}`;
}

/** A route under /api. */
export function tournamentRoute(id: TournamentId, rest = ""): string {
  return `/tournaments/${encodeURIComponent(id)}${rest}`;
}
