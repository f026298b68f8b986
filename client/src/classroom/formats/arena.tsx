import { counted } from "@bvs/shared/game/notation";
import { closingMs } from "@bvs/shared/tournament/time-limits";
import type { ComponentChildren, VNode } from "preact";
import { Countdown, useMsLeft } from "../../ui/countdown.tsx";
import { NumberField } from "../../ui/fields.tsx";
import { ClockField } from "./clock-field.tsx";
import type { ClassroomFormat, DeskProps, EntryProps, FormProps } from "./format.ts";
import { LatestMatches, OpenMatches } from "./match-lists.tsx";
import { MatchStartFields, matchStart } from "./match-start.tsx";

/** Half the usual time for a first move: an opponent waits through all of it. */
const GRACE_SECONDS = 60;

export const ARENA: ClassroomFormat = {
  name: "Arena",
  hint: "A set time; whoever is free plays again",
  isSolo: false,
  runningName: () => "Arena",
  standingsHead: ["Points", "Served", "Buchholz"],
  rankingRule:
    "A win is 1 point, and a draw ½. Ties go to more tasks served as Scheduler, then to the opponents' points (Buchholz).",
  pointName: "point",
  form: {
    Fields: ArenaFields,
    MoreFields: RestField,
    body: ({ arenaLevel, rules, minutes, restSeconds }) => ({
      ...matchStart(arenaLevel, rules),
      durationSeconds: 60 * minutes,
      restSeconds,
      graceSeconds: GRACE_SECONDS,
    }),
    estimate: ({ minutes }) => `It ends after ${counted(minutes, "minute")}, however many come.`,
  },
  desk: {
    Lead: (props) => <OpenMatches {...props} title={(count) => `${matchCount(count)} being played`} />,
    Matches: LatestMatches,
    status,
    startLabel: () => "Start the arena",
    hasLaterRounds: false,
    withdrawnNote: "on a break",
    removalNote: "Removing a student forfeits the match that they are in.",
    endNote: "No more matches start. Those that go on can be played out, and do not count unless you settle them.",
  },
  waitingRoom: {
    opensGames: true,
    whatNext: (props) => <WhatNext {...props} />,
    leaving: { label: "Take a break", headline: "You are taking a break", warning: null },
    returnNote: "You keep your points, and are not paired until you come back.",
  },
};

function matchCount(count: number): string {
  return count === 1 ? "1 match" : `${count} matches`;
}

function ArenaFields({ choices, change }: FormProps): VNode {
  return (
    <>
      <div class="field-row">
        <NumberField
          label="Minutes"
          value={choices.minutes}
          least={1}
          most={240}
          onChange={(minutes) => change({ minutes })}
        />
        <ClockField value={choices.clock} onChange={(clock) => change({ clock })} />
      </div>
      <MatchStartFields
        choices={choices}
        change={change}
        level={choices.arenaLevel}
        levels={["rising", 1, 2, 3, null]}
        onLevel={(arenaLevel) => change({ arenaLevel })}
      />
    </>
  );
}

function RestField({ choices, change }: FormProps): VNode {
  return (
    <NumberField
      label="Seconds between matches"
      value={choices.restSeconds}
      least={0}
      most={600}
      onChange={(restSeconds) => change({ restSeconds })}
    />
  );
}

function status({ desk: { entrants, latestRound: round } }: DeskProps): ComponentChildren {
  if (!round)
    return `${entrants.filter((entrant) => entrant.status === "active").length} joined. Others can join after the start.`;
  const playing = new Set(round.matches.flatMap(({ points, players }) => (points ? [] : players)));
  const others = entrants.filter(({ player, status }) => !playing.has(player.id) && status !== "removed");
  const ready = others.filter(({ online, leftOut, status }) => online && !leftOut && status === "active").length;
  return `${playing.size} playing, ${ready} between matches, ${others.length - ready} away.`;
}

function WhatNext({ entry: { tournament, restMs }, heardAt }: EntryProps): VNode {
  const leftMs = useMsLeft({ ms: tournament.timeLeftMs ?? 0, heardAt });
  const restLeftMs = useMsLeft({ ms: restMs, heardAt });
  if (tournament.status === "open") return <>Wait here. Your first game opens by itself when the teacher starts.</>;
  if (leftMs - restLeftMs <= closingMs(tournament.durationSeconds ?? 0))
    return <>No new match starts this close to the end.</>;
  if (restLeftMs === 0) return <>Looking for an opponent. Your game opens by itself.</>;
  return (
    <>
      You are paired again in <Countdown ms={restMs} heardAt={heardAt} />.
    </>
  );
}
