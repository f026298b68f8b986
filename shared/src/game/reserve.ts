import type { Position } from "./position.ts";
import type { Server, Task } from "./rules.ts";

/** A maximum matching that keeps some servers free for the tasks to come. */
export interface Reserve {
  /** For each server its task, null if it is unused, or `RESERVED`. */
  readonly partners: readonly (Task | null)[];
  readonly count: number;
}

const RESERVED = -1;

export function nothingReserved({ matching }: Position): Reserve {
  return { partners: matching.partners, count: 0 };
}

/** Servers that hindsight could keep for the tasks to come, one each, preferring the earlier of `wanted`. */
export function reserveFrom(position: Position, wanted: readonly Server[]): Server[] {
  let reserve = nothingReserved(position);
  return wanted.filter((server) => {
    const before = reserve;
    reserve = reserved(position, reserve, server);
    return reserve !== before;
  });
}

/** Frees one more server by moving tasks along, or returns `reserve` itself if that cannot or need not be done. */
export function reserved({ rules, offers, matching }: Position, reserve: Reserve, server: Server): Reserve {
  if (reserve.count === rules.size - matching.size) return reserve;
  const partners = reserve.partners.slice();
  const tried = new Set<Server>();

  function vacate(taken: Server): boolean {
    const task = partners[taken - 1] as Task | null;
    if (task === null) return true;
    if (task === RESERVED || tried.has(taken)) return false;
    tried.add(taken);
    const offer = offers[task] ?? [];
    const refuge = offer.find((other) => partners[other - 1] === null) ?? offer.find(vacate);
    if (refuge !== undefined) partners[refuge - 1] = task;
    return refuge !== undefined;
  }

  if (!vacate(server)) return reserve;
  partners[server - 1] = RESERVED;
  return { partners, count: reserve.count + 1 };
}
