import { isDeepStrictEqual as same } from "node:util";
import { ROLES } from "@bvs/shared/game/rules";
import { type GameId, hasEnded } from "@bvs/shared/protocol/game";
import type { DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { Lesson } from "./lesson.ts";
import { entrantOn, type Seen } from "./observe.ts";
import { pairingBreaches } from "./pairing-promises.ts";
import { STEPS, type Step, type Turn } from "./steps.ts";

// Each check works from what people are shown, and shares no code with the server.

const hostChanged = ({ steps }: Turn, what: Step["changes"]): boolean =>
  steps.some((name) => (STEPS[name] as Step).changes === what);
const repeated = <T>(items: readonly T[]): T[] => items.filter((item, index) => items.indexOf(item) !== index);
const byEye = (name: string): string => name.replaceAll("\u200d", "").replaceAll("\u0430", "a");

function hasPlayed({ desk, matches }: Seen, entrant: DeskEntrant): boolean {
  const inMatch = [...matches.values()].some(
    ({ entrants, games, points }) => entrants.includes(entrant) && (games.length > 0 || points),
  );
  return inMatch || desk.tournament.rounds.some(({ bye }) => bye === entrant.player.id);
}

/** What must always hold, checked after each turn of one lesson. */
export class Promises {
  /** The entrants in each game, as of when it began. */
  private readonly sitting = new Map<GameId, Record<string, string | undefined>>();
  /** Those who have been active ever since the first round began. */
  private stayed: string[] | null = null;
  private ended = false;

  constructor(private readonly lesson: Lesson) {}

  async breaches(turn: Turn): Promise<string[]> {
    return [
      ...this.exportHasEachStudentOnce(turn),
      ...this.namesStay(turn),
      ...this.resultsStand(turn),
      ...this.onlyTheHostStopsClocks(turn),
      ...this.gamesNameWhoPlayed(turn),
      ...this.devicesAreOneEntrant(turn),
      ...this.nicknamesHideNames(turn),
      ...this.roundRobinMeetsOnce(turn),
      ...pairingBreaches(turn),
      ...this.restartChangesNothing(turn),
      ...(await this.teacherStaysInCharge(turn)),
    ];
  }

  private *exportHasEachStudentOnce({ after }: Turn): Iterable<string> {
    const { rows, desk } = after;
    const { list } = this.lesson;
    for (const { name, id } of list.filter(({ id }) => id)) {
      const own = rows.filter((row) => row["Student ID"] === id).map((row) => row.Name?.replace(/ \(.*/, ""));
      if (!same(own, [name])) yield `the export has ${JSON.stringify(own)} under ${name}'s id`;
    }
    for (const id of repeated(rows.map((row) => row["Student ID"]).filter(Boolean))) yield `the export has ${id} twice`;

    const counted = desk.entrants.filter((entrant) => entrant.status === "active" || hasPlayed(after, entrant));
    const expected = list.length + counted.filter(({ student }) => student === null).length;
    if (rows.length !== expected) yield `the export has ${rows.length} rows, not ${expected}`;
    for (const { player, nickname, studentId } of counted) {
      const points = desk.tournament.standings.find((row) => row.player.id === player.id)?.points;
      const own = rows
        .filter((row) => row.Nickname === nickname)
        .map((row) => [row.Name, row["Student ID"], row.Points]);
      if (!same(own, [[player.name, studentId ?? "", `${points}`]])) yield `the export misstates ${player.name}`;
    }
  }

  private *namesStay(turn: Turn): Iterable<string> {
    const { before, after } = turn;
    const names = after.desk.entrants.map(({ player }) => byEye(player.name).toLowerCase());
    for (const name of repeated(names)) yield `two entrants look like ${name}`;
    for (const was of before.desk.entrants) {
      const is = after.desk.entrants.find(({ id }) => id === was.id);
      const played = hasPlayed(before, was);
      if (!is && played) yield `${was.player.name} vanished with their games`;
      if (!is || hostChanged(turn, "names") || (was.status === "removed" && !played)) continue;
      if (is.player.name !== was.player.name || is.studentId !== was.studentId)
        yield `${was.player.name} became someone else`;
    }
  }

  private *resultsStand(turn: Turn): Iterable<string> {
    const { before, after, crashed } = turn;
    for (const [key, was] of before.matches) {
      const is = after.matches.get(key);
      if (!was.points || same(was.points, is?.points)) continue;
      const round = after.desk.tournament.format === "arena" ? "Match " : `Round ${Number.parseInt(key, 10) + 1}:`;
      if (!hostChanged(turn, "results")) yield `the result of match ${key} changed without the host's word`;
      for (const device of this.lesson.devices.filter(({ player }) => was.players.includes(player.id))) {
        const entry = after.entries.get(device);
        if (!entry || !is?.players.includes(device.player.id)) continue;
        const isListed = entry.rulings.some((text) => text.startsWith(round));
        const wasSent = crashed || !device.online || device.heard.some(({ name }) => name === "tournament:notice");
        if (!isListed || !wasSent) yield `a player was not told of the change to match ${key}`;
      }
    }
  }

  private *onlyTheHostStopsClocks({ after }: Turn): Iterable<string> {
    for (const { games, decision, entrants } of after.matches.values()) {
      const isRemoved = entrants.some((entrant) => entrant?.status === "removed");
      const mustStand = after.desk.tournament.paused || decision !== null || isRemoved;
      for (const game of games.flatMap((id) => after.games.get(id) ?? []).filter((game) => !hasEnded(game)))
        if (game.paused !== mustStand) yield game.paused ? "a student stopped a clock" : "a game goes on that must not";
    }
  }

  private *gamesNameWhoPlayed({ before, after }: Turn): Iterable<string> {
    const { nicknames } = after.desk.tournament;
    for (const game of after.games.values()) {
      const seats = this.sitting.get(game.id) ?? {};
      this.sitting.set(game.id, seats);
      for (const role of ROLES) {
        const player = game.players[role];
        if (player?.bot) continue;
        seats[role] ??= (entrantOn(after, player?.id) ?? entrantOn(before, player?.id))?.id;
        const entrant = after.desk.entrants.find(({ id }) => id === seats[role]);
        if (player?.name !== (nicknames ? entrant?.nickname : entrant?.player.name))
          yield `a game is wrongly named ${player?.name}`;
        if (!hasEnded(game) && player?.id !== entrant?.player.id) yield "a replaced device still sits in a game";
      }
    }
  }

  private *devicesAreOneEntrant({ after }: Turn): Iterable<string> {
    if (repeated(after.desk.entrants.map(({ player }) => player.id)).length > 0) yield "one device is two entrants";
    for (const device of this.lesson.devices) {
      const entrant = entrantOn(after, device.player.id);
      if (entrant?.nickname !== after.entries.get(device)?.nickname) yield "a device sees an entry that is not its own";
      if (entrant && entrant.player.program !== device.player.program) yield "a program and a person share a seat";
    }
  }

  private *nicknamesHideNames({ before, after }: Turn): Iterable<string> {
    if (!after.desk.tournament.nicknames) return;
    for (const device of this.lesson.devices) {
      // A name that can be picked is shown to anyone with the code, and so is one's own.
      const own = [before, after].map((seen) => entrantOn(seen, device.player.id)?.player.name);
      const shown = [...before.desk.absent, ...after.desk.absent, ...own];
      const text = JSON.stringify([device.heard, after.entries.get(device)]);
      for (const { player } of after.desk.entrants) {
        const leaks = [`"${player.name}"`, `with ${player.name}`, `: ${player.name} `, `so ${player.name} `];
        const wasEntrant = before.desk.entrants.some((was) => was.player.name === player.name);
        if (wasEntrant && !shown.includes(player.name) && leaks.some((leak) => text.includes(leak)))
          yield `${player.name} was shown to another student`;
      }
    }
  }

  private *roundRobinMeetsOnce({ after, steps }: Turn): Iterable<string> {
    const { format, rounds, status, plannedRounds } = after.desk.tournament;
    this.ended ||= steps.includes("end");
    if (format !== "round-robin" || rounds.length === 0) return;
    const active = after.desk.entrants.filter(
      (entrant) => entrant.status === "active" && !entrant.leftOut && hasPlayed(after, entrant),
    );
    this.stayed = active.map(({ id }) => id).filter((id) => this.stayed?.includes(id) ?? true);
    const met = [...after.matches.values()].map(({ entrants }) => `${entrants.map((entrant) => entrant?.id).sort()}`);
    for (const pair of repeated(met)) yield `${pair} meet twice`;
    // Eight is the only number of rounds that a lesson ever asks for, and may be too few.
    if (status !== "finished" || this.ended || plannedRounds === 8) return;
    for (const a of this.stayed)
      for (const b of this.stayed) if (a < b && !met.includes(`${a},${b}`)) yield `${a} and ${b} never met`;
  }

  private *restartChangesNothing({ steps, before, after }: Turn): Iterable<string> {
    // The time that is left goes back to the last heartbeat.
    const lasting = ({ desk, rows, entries }: Seen): string =>
      JSON.stringify([desk.tournament, desk.log, desk.entrants, rows, [...entries.values()]], (field, value) =>
        field === "timeLeftMs" || field === "restMs" ? undefined : value,
      );
    if (!steps.includes("restart")) return;
    if (lasting(before) !== lasting(after)) yield "a restart changed the tournament";
    const gained = (after.desk.tournament.timeLeftMs ?? 0) - (before.desk.tournament.timeLeftMs ?? 0);
    if (gained < 0 || gained > 1000) yield "a restart moved the round's clock";
  }

  private async teacherStaysInCharge({ after }: Turn): Promise<string[]> {
    const { services, formerHosts, id, title } = this.lesson;
    const found = after.desk.tournament.name === title ? [] : ["the title is not the teacher's"];
    for (const { player } of formerHosts)
      if ((await services.hosting.desk(player.id, id)).ok) found.push("a former host has the desk");
    return found;
  }
}
