import { randomBytes } from "node:crypto";
import type { Database } from "./tables.ts";

// This reads the events of schema 1 and writes those of schema 2. It shares no code with the rest, which will change.

interface OldEvent {
  readonly type: string;
  readonly entrant: number;
  readonly name: string;
  readonly nickname: string;
  readonly studentId: string | null;
  readonly player: string;
  readonly host: string;
  readonly status: string;
  readonly setup: { readonly nicknames: boolean };
  readonly students: readonly { readonly name: string; readonly id?: string }[];
  readonly pairing: { readonly pairs: readonly (readonly number[])[]; readonly bye: number | null };
}

interface Entrant {
  readonly number: number;
  readonly nickname: string;
  readonly studentId: string | null;
  name: string;
  player: string;
  status: string;
  played: boolean;
  renamed: boolean;
}

interface Student {
  readonly key: string;
  readonly name: string;
  readonly id: string | null;
  readonly label: string;
  readonly revision: 0;
}

const NAMESAKE_SUFFIX = / \((….{1,3}|no\. \d+)\)( \(\d+\))?$/u;

/** Gives each listed student a key, ties entrants to students and games to entrants, and erases replaced lists. */
export async function separateStudentsFromPlayers(transaction: Database): Promise<void> {
  for (const { id } of await transaction.selectFrom("tournaments").select("id").execute()) {
    const log = transaction.selectFrom("tournament_events").where("tournament_id", "=", id);
    const rows = await log.selectAll().orderBy("seq").execute();
    const events: OldEvent[] = rows.map(({ event }) => JSON.parse(event));
    const entrants = entrantsIn(events);
    const students = (events.findLast(({ type }) => type === "listed")?.students ?? []).map(
      ({ name: label, id = null }, index): Student => ({
        key: String(index),
        name: label.replace(NAMESAKE_SUFFIX, ""),
        id,
        label,
        revision: 0,
      }),
    );
    const added = [
      { type: "listed", students, keysUsed: students.length },
      { type: "projector-keyed", key: randomBytes(24).toString("base64url") },
      ...identify(entrants, students),
      ...vacateSecondSeats(entrants),
    ];

    await transaction
      .updateTable("tournament_events")
      .set({ event: JSON.stringify({ type: "listed", students: [], keysUsed: 0 }) })
      .where("tournament_id", "=", id)
      .where("event", "like", '{"type":"listed"%')
      .execute();
    for (const [index, event] of added.entries()) {
      const row = {
        tournament_id: id,
        seq: rows.length + index,
        at: rows.at(-1)?.at ?? 0,
        event: JSON.stringify(event),
      };
      await transaction.insertInto("tournament_events").values(row).execute();
    }
    await writeIndexes(transaction, id, events, entrants);
    await tieGamesToEntrants(transaction, id, events);
  }
}

function entrantsIn(events: readonly OldEvent[]): Entrant[] {
  const entrants: Entrant[] = [];
  const change = (number: number | null, changes: Partial<Entrant>): unknown =>
    number !== null && Object.assign(entrants[number] as Entrant, changes);
  for (const { type, entrant, name, nickname, studentId, player, status, pairing } of events) {
    const fresh = { status: "active", played: false, renamed: false };
    if (type === "joined") entrants.push({ number: entrants.length, name, nickname, studentId, player, ...fresh });
    if (type === "renamed") change(entrant, { name, renamed: true });
    if (type === "reseated") change(entrant, { player });
    if (type === "status-set") change(entrant, { status });
    if (type === "stage-started") change(entrant, { played: true });
    if (type === "round-started")
      for (const one of [...pairing.pairs.flat(), pairing.bye]) change(one, { played: true });
  }
  return entrants;
}

/** A name on the list counts first, since a host who renamed someone meant it; then the id that was picked. */
function identify(entrants: readonly Entrant[], students: readonly Student[]): object[] {
  const weight = ({ played, status }: Entrant): number => 2 * Number(played) + Number(status === "active");
  const claimants = entrants.toSorted((a, b) => weight(b) - weight(a));
  const byLabel = new Map(students.map((student) => [student.label.toLowerCase(), student]));
  const byId = new Map(students.map((student) => [student.id, student]));
  const named = ({ name }: Entrant): Student | undefined => byLabel.get(name.toLowerCase());
  const picked = ({ studentId }: Entrant): Student | undefined => (studentId ? byId.get(studentId) : undefined);

  const links = new Map<Entrant, Student>();
  const taken = new Set<Student>();
  for (const find of [named, picked]) {
    for (const entrant of claimants) {
      const student = find(entrant);
      if (!student || links.has(entrant) || taken.has(student)) continue;
      links.set(entrant, student);
      taken.add(student);
    }
  }

  const names = new Set(byLabel.keys());
  const ids = new Set(byId.keys());
  return claimants.flatMap((entrant) => {
    const { number, studentId } = entrant;
    const student = links.get(entrant);
    // Nobody can tell now whether the host mended a spelling or found another person, so the host is asked.
    const isInDoubt = student
      ? entrant.renamed && named(entrant) !== student
      : Boolean(named(entrant) && entrant.played);
    if (student && !isInDoubt) entrant.name = student.label;
    else {
      const { name } = entrant;
      for (let count = 2; names.has(entrant.name.toLowerCase()); count++) entrant.name = `${name} (${count})`;
      names.add(entrant.name.toLowerCase());
    }
    const formerId = !student && studentId && !ids.has(studentId) ? studentId : undefined;
    if (formerId) ids.add(formerId);
    return [
      { type: "identified", entrant: number, name: entrant.name, student: student?.key ?? null, formerId },
      ...(isInDoubt ? [{ type: "disputed", entrant: number }] : []),
    ];
  });
}

/** A player that held two entrants keeps the one that it was playing as. */
function vacateSecondSeats(entrants: readonly Entrant[]): object[] {
  const seen = new Set<string>();
  return entrants
    .toSorted((a, b) => Number(b.status === "active") - Number(a.status === "active"))
    .flatMap((entrant) => {
      if (!seen.has(entrant.player) && seen.add(entrant.player)) return [];
      entrant.player = "";
      return [
        { type: "vacated", entrant: entrant.number },
        { type: "released", entrant: entrant.number, released: false },
      ];
    });
}

async function writeIndexes(
  transaction: Database,
  id: string,
  events: readonly OldEvent[],
  entrants: readonly Entrant[],
): Promise<void> {
  const { host, setup } = events[0] as OldEvent;
  const hosts = [host, ...events.filter(({ type }) => type === "host-added").map(({ player }) => player)];
  const roles = new Map<string, "host" | "entrant">([
    ...entrants.filter(({ player }) => player).map(({ player }) => [player, "entrant"] as const),
    ...hosts.map((player) => [player, "host"] as const),
  ]);
  for (const [player_id, role] of roles)
    await transaction.insertInto("members").values({ tournament_id: id, player_id, role }).execute();
  for (const { number, name, nickname } of entrants) {
    const row = { tournament_id: id, entrant: number, alias: setup.nicknames ? nickname : name };
    await transaction.insertInto("entrants").values(row).execute();
  }
}

async function tieGamesToEntrants(transaction: Database, id: string, events: readonly OldEvent[]): Promise<void> {
  const rounds = events.filter(({ type }) => type === "round-started").map(({ pairing }) => pairing.pairs);
  const games = transaction.selectFrom("games").where("tournament_id", "=", id);
  for (const game of await games.select(["id", "round", "summary"]).execute()) {
    const summary = JSON.parse(game.summary);
    const { slot, leg, seats } = summary.table;
    // A gauntlet has no pairs, and its slots are its entrants.
    const [first = slot, second = slot] = rounds[game.round ?? 0]?.[slot] ?? [];
    const sitting = (role: "builder" | "scheduler"): number | null =>
      seats[role].startsWith("bot-") ? null : (role === "scheduler") === (leg === 1) ? first : second;
    const entrants = { builder: sitting("builder"), scheduler: sitting("scheduler") };

    const { event } = await transaction
      .selectFrom("game_events")
      .select("event")
      .where("game_id", "=", game.id)
      .where("seq", "=", 0)
      .executeTakeFirstOrThrow();
    const created = JSON.parse(event);
    created.setup.tournament.entrants = entrants;
    summary.table.entrants = entrants;
    const ofGame = ["game_id", "=", game.id] as const;
    await transaction
      .updateTable("game_events")
      .set({ event: JSON.stringify(created) })
      .where(...ofGame)
      .where("seq", "=", 0)
      .execute();
    await transaction
      .updateTable("games")
      .set({ summary: JSON.stringify(summary) })
      .where("id", "=", game.id)
      .execute();
    for (const [role, entrant] of Object.entries(entrants))
      await transaction
        .updateTable("seats")
        .set({ entrant })
        .where(...ofGame)
        .where("role", "=", role)
        .execute();
  }
}
