import type { GameId } from "@bvs/shared/protocol/game";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { type TournamentGame, tournamentGameOf } from "../games/rows.ts";
import { Turns } from "../runtime/turns.ts";
import type { TournamentStore } from "../store/tournament-store.ts";
import { type DiaryLine, diaryLine } from "./diary.ts";
import type { TournamentEvent } from "./log.ts";
import { type Progress, progressOf } from "./progress.ts";
import { foundedState, stateAfter, type TournamentState } from "./state.ts";

/** A tournament in memory: a cache of its log and its games, checked against the store whenever it is read. */
export class Hall {
  /** For those who would change it. */
  readonly turns = new Turns();
  readonly diary: DiaryLine[] = [];
  private progress: Progress | null = null;
  private readonly reads = new Turns();
  private nextRead: Promise<Progress | null> | null = null;

  constructor(
    readonly id: TournamentId,
    private readonly store: TournamentStore,
  ) {}

  /** The tournament as it is now; null if there is none. All who ask during one read share the next. */
  read(): Promise<Progress | null> {
    if (!this.reads.busy) return this.reads.take(() => this.catchUp());
    this.nextRead ??= this.reads.take(() => {
      this.nextRead = null;
      return this.catchUp();
    });
    return this.nextRead;
  }

  private async catchUp(): Promise<Progress | null> {
    const stamp = await this.store.stamp(this.id);
    if (stamp === undefined) return null;
    if (stamp === this.progress?.stamp) return this.progress;

    const known = this.progress;
    // A round whose games have all ended cannot change, once the next has begun.
    const unsettled = [...(known?.games.values() ?? [])].filter(({ ended }) => !ended).map(({ round }) => round);
    const gameRows = await this.store.games(this.id, Math.min((known?.rounds.length ?? 0) - 1, ...unsettled));
    // After the games, so that no game is seen without the event that started it.
    const rows = await this.store.events(this.id, known?.state.seq ?? 0);

    let state: TournamentState | undefined = known?.state;
    for (const row of rows) {
      const event = JSON.parse(row.event);
      const text = state && diaryLine(state, event as TournamentEvent);
      if (text) this.diary.push({ at: row.at, text });
      state = state ? stateAfter(state, event, row.at) : foundedState(this.id, event, row.at);
    }
    const games = new Map<GameId, TournamentGame>(known?.games);
    for (const row of gameRows) if (!games.get(row.id)?.ended) games.set(row.id, tournamentGameOf(row));
    this.progress = state ? progressOf(stamp, state, games) : null;
    return this.progress;
  }
}
