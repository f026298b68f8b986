import { ascending, range } from "../lists.ts";
import type { Move, Server, Task } from "./rules.ts";

/** A maximum matching of the tasks so far: what hindsight would serve. */
export interface Matching {
  readonly size: number;
  /** The task matched to each server, at index `server - 1`. */
  readonly partners: readonly (Task | null)[];
}

/** Tasks with too few servers between them, by Hall's condition. */
export interface HallSet {
  readonly tasks: readonly Task[];
  readonly servers: readonly Server[];
}

export function emptyMatching(servers: number): Matching {
  return { size: 0, partners: new Array<Task | null>(servers).fill(null) };
}

/** Adds the last of `offers` to a maximum matching of the others, by one augmenting search. */
export function extendMatching(matching: Matching, offers: readonly Move[]): Matching {
  const partners = matching.partners.slice();
  const tried = new Set<Server>();

  function place(task: Task): boolean {
    const offer = offers[task] ?? [];
    const server = offer.find((offered) => partners[offered - 1] === null) ?? offer.find(vacate);
    if (server !== undefined) partners[server - 1] = task;
    return server !== undefined;
  }

  function vacate(server: Server): boolean {
    if (tried.has(server)) return false;
    tried.add(server);
    return place(partners[server - 1] as Task);
  }

  return place(offers.length - 1) ? { size: matching.size + 1, partners } : matching;
}

/** The servers that some maximum matching leaves unused. */
export function findOpenServers(matching: Matching, offers: readonly Move[]): Server[] {
  const { partners } = matching;
  const couldMoveTo = partners.map((): Server[] => []);
  partners.forEach((task, index) => {
    if (task === null) return;
    for (const server of offers[task] ?? []) couldMoveTo[server - 1]?.push(index + 1);
  });
  const open = new Set(range(1, partners.length).filter((server) => partners[server - 1] === null));
  // A set's iterator also visits what is added on the way.
  for (const server of open) {
    for (const vacated of couldMoveTo[server - 1] ?? []) open.add(vacated);
  }
  return ascending(open);
}

/** The unmatched tasks and all that compete with them: short by one server for each unmatched task. */
export function findHallSet(matching: Matching, offers: readonly Move[]): HallSet {
  const matched = new Set(matching.partners);
  const tasks = new Set(range(0, offers.length - 1).filter((task) => !matched.has(task)));
  const servers = new Set<Server>();
  for (const task of tasks) {
    for (const server of offers[task] ?? []) {
      servers.add(server);
      tasks.add(matching.partners[server - 1] as Task);
    }
  }
  return { tasks: ascending(tasks), servers: ascending(servers) };
}
