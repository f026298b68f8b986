import { ROLES } from "@bvs/shared/game/rules";
import type { GameId, GamePage, GameSummary, Lobby } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Cursor, GameRow, GameStore } from "../store/game-store.ts";
import type { Audiences } from "./audiences.ts";
import { summaryOf } from "./rows.ts";

const PAGE_SIZE = 30;
/** An older game is not announced again, which keeps connecting quick for a player with many. */
const ASSIGNMENT_MS = 24 * 60 * 60_000;

export class GameLists {
  constructor(
    private readonly store: GameStore,
    private readonly audiences: Audiences,
  ) {}

  async lobby(): Promise<Lobby> {
    const waiting = await this.summaries(await this.store.listed("waiting", 4 * PAGE_SIZE));
    return {
      open: waiting.filter((game) => this.hostIsThere(game)).slice(0, PAGE_SIZE),
      live: await this.summaries(await this.store.listed("playing", PAGE_SIZE)),
    };
  }

  async ofPlayer(player: PlayerId, before: string | undefined): Promise<GamePage> {
    const rows = await this.store.ofPlayer(player, before ? parseCursor(before) : null, PAGE_SIZE + 1);
    const games = await this.summaries(rows.slice(0, PAGE_SIZE));
    const last = games.at(-1);
    return { games, next: last && rows.length > PAGE_SIZE ? makeCursor(last) : null };
  }

  async assigned(player: PlayerId, now: number): Promise<GameId[]> {
    return (await this.store.assigned(player, now - ASSIGNMENT_MS)).map(({ id }) => id);
  }

  private hostIsThere({ id, players }: GameSummary): boolean {
    return ROLES.every((role) => this.audiences.absentMs(id, players[role]?.id ?? null) === null);
  }

  private async summaries(rows: readonly GameRow[]): Promise<GameSummary[]> {
    const seats = await this.store.seats(rows.map(({ id }) => id));
    return rows.map((row) => summaryOf(row, seats));
  }
}

function makeCursor({ createdAt, id }: Cursor): string {
  return `${createdAt}.${id}`;
}

function parseCursor(text: string): Cursor {
  const [createdAt, id = ""] = text.split(".");
  return { createdAt: Number(createdAt), id };
}
