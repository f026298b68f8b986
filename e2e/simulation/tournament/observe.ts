import type { Game, GameId } from "@bvs/shared/protocol/game";
import type { Desk, DeskEntrant, Entry, TournamentMatch } from "@bvs/shared/protocol/tournament";
import { parse } from "csv-parse/sync";
import { type Device, type Lesson, must } from "./lesson.ts";

/** A tournament as its people can see it. */
export interface Seen {
  readonly desk: Desk;
  readonly rows: readonly Record<string, string>[];
  readonly games: ReadonlyMap<GameId, Game>;
  readonly entries: ReadonlyMap<Device, Entry>;
  /** Each match by "round.match", with its entrants. */
  readonly matches: ReadonlyMap<string, TournamentMatch & { readonly entrants: readonly (DeskEntrant | undefined)[] }>;
}

export function entrantOn({ desk }: Pick<Seen, "desk">, player: string | undefined): DeskEntrant | undefined {
  return desk.entrants.find((entrant) => entrant.player.id === player);
}

export async function observe(lesson: Lesson): Promise<Seen> {
  const { id, teacher, devices } = lesson;
  const { hosting, entering, games: gameService } = lesson.services;
  const desk = must(await hosting.desk(teacher.player.id, id));
  const csv = must(await hosting.results(teacher.player.id, id, { origin: "", separator: "comma" }));
  const matches = new Map(
    desk.tournament.rounds.flatMap((round, number) =>
      round.matches.map((match, index) => {
        const entrants = match.players.map((player) => entrantOn({ desk }, player));
        return [`${number}.${index}`, { ...match, entrants }] as const;
      }),
    ),
  );
  const games = new Map<GameId, Game>();
  for (const match of matches.values())
    for (const game of match.games) games.set(game, must(await gameService.find(game)).game);
  // Looking at a game stores a timeout that no sweep has come to yet.
  if (desk.live.some(({ id }) => games.get(id)?.status !== "playing")) return observe(lesson);
  const entries = new Map<Device, Entry>();
  for (const device of devices) {
    const entry = await entering.entry(device.player.id, id);
    if (entry.ok) entries.set(device, entry.value);
  }
  return { desk, rows: parse(csv, { bom: true, columns: true }), games, entries, matches };
}
