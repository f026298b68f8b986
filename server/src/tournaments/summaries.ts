import { memoized } from "@bvs/shared/memoized";
import type { ClassEvent, ClassId } from "@bvs/shared/protocol/class";
import { isLeftToPlay, type TournamentId } from "@bvs/shared/protocol/tournament";
import type { ClassStore } from "../store/class-store.ts";
import { entrantAt } from "./entrant.ts";
import type { StudentKey } from "./events.ts";
import { formatOf, isHomework } from "./formats/formats.ts";
import { standingsOf, statusOf } from "./progress.ts";
import type { Snapshot } from "./snapshot.ts";
import type { TournamentState } from "./state.ts";
import type { TournamentWriter } from "./tournament-writer.ts";

/** Raise it when the shape changes: a stored summary of any other version is worked out again. */
const VERSION = 1;
const MOST_KEPT = 500;

/** All that a class's pages need of one of its tournaments, so that they need not read its log and games. */
export interface Summary extends Pick<TournamentState, "extensions"> {
  readonly version: number;
  readonly event: ClassEvent;
  readonly chapters: readonly string[];
  /** Of those who took part. */
  readonly marks: Readonly<Record<StudentKey, readonly [points: number, toPlay: number] | undefined>>;
}

const summaryOf = memoized((snapshot: Snapshot): Summary => {
  const { id, code, setup, createdAt, extensions } = snapshot.state;
  const { name, format, deadline, chapters = [] } = setup;
  const { outOf, stages } = formatOf(setup);
  const marks = standingsOf(snapshot).flatMap(({ entrant: number, points }) => {
    const entrant = entrantAt(snapshot.state, number);
    const toPlay = stages(snapshot, entrant).filter(isLeftToPlay).length;
    return entrant.played ? [[entrant.student, [points, toPlay]]] : [];
  });
  const state = { homework: isHomework(setup), status: statusOf(snapshot), outOf: outOf(snapshot) };
  const event = { id, code, name, format, deadline, createdAt, ...state };
  return { version: VERSION, event, chapters, extensions, marks: Object.fromEntries(marks) };
});

/** Null for a tournament with no class. */
export function storedSummary(snapshot: Snapshot): string | null {
  return snapshot.state.setup.class ? JSON.stringify(summaryOf(snapshot)) : null;
}

export class Summaries {
  /** The longest unchanged comes first. */
  private readonly kept = new Map<TournamentId, { readonly stamp: number; readonly summary: Summary }>();

  constructor(
    private readonly store: ClassStore,
    private readonly writer: TournamentWriter,
  ) {}

  /** Oldest first, and never older than this call. */
  async ofClass(id: ClassId): Promise<Summary[]> {
    const summaries: Summary[] = [];
    for (const { id: tournament, stamp } of await this.store.tournaments(id)) {
      const known = this.kept.get(tournament);
      const summary = known?.stamp === stamp ? known.summary : await this.load(tournament, stamp);
      if (summary) summaries.push(summary);
    }
    return summaries;
  }

  private async load(id: TournamentId, stamp: number): Promise<Summary | null> {
    let summary: Summary | null = JSON.parse((await this.store.summary(id)) ?? "null");
    if (summary?.version !== VERSION) {
      const read = await this.writer.read(id);
      summary = read.ok ? summaryOf(read.value) : null;
    }
    this.kept.delete(id);
    if (summary) this.kept.set(id, { stamp, summary });
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value as TournamentId);
    return summary;
  }
}
