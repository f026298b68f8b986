import { counted } from "@bvs/shared/game/notation";
import type { ComponentChildren } from "preact";
import { Countdown } from "../../ui/countdown.tsx";
import { namesAt, someNames } from "../names.ts";
import type { ClassroomFormat, DeskProps, EntryProps } from "./format.ts";
import { OpenMatches, RoundMatches } from "./match-lists.tsx";

const MOST_MATCHES_NAMED = 2;

/** What the formats share in which everyone plays one match a round. */
export const PAIRED_ROUNDS: Omit<ClassroomFormat, "name" | "hint" | "form"> = {
  runningName: ({ plannedRounds }, round) => `Round ${round} of ${plannedRounds}`,
  isSolo: false,
  standingsHead: ["Points", "Served", "Buchholz"],
  rankingRule:
    "A win or a bye is 1 point, and a draw ½. Ties go to more tasks served as Scheduler (a bye or a forfeit win counts as par), then to the opponents' points (Buchholz).",
  pointName: "point",
  desk: {
    Lead: (props) => (
      <OpenMatches
        {...props}
        title={(count) => `The round waits for ${count} of ${props.desk.latestRound?.matchCount}`}
      />
    ),
    Matches: RoundMatches,
    status: waitingFor,
    startLabel: (round) => `Start round ${round}`,
    hasLaterRounds: true,
    withdrawnNote: "withdrawn",
    removalNote: "Removing a student forfeits the match that they are in.",
    endNote: "Games that go on are called off, and an unfinished match scores nothing unless you settle it.",
  },
  waitingRoom: {
    opensGames: true,
    whatNext,
    leaving: {
      label: "Withdraw",
      headline: "You have withdrawn",
      warning: "You keep your results so far. A match that you are in is lost for good.",
    },
    returnNote: "You can come back, and play from the next round.",
  },
};

function waitingFor({ desk, heardAt }: DeskProps): ComponentChildren {
  const { tournament, entrants, latestRound: round, whyNoRound } = desk;
  const { nextRoundInMs, plannedRounds, paused } = tournament;
  const active = entrants.filter(({ status }) => status === "active");
  if (round && !round.finished) {
    const open = round.matches
      .filter(({ points }) => !points)
      .map(({ players }) => players.map(namesAt(desk)).join(" – "));
    return `Waiting for ${someNames(open, MOST_MATCHES_NAMED)}.`;
  }
  if (active.length < 2) return "Waiting for at least two students. Show them the projector view.";
  if (whyNoRound && !paused) return whyNoRound;
  if (!round) return `${active.length} have joined, which makes ${counted(plannedRounds, "round")}.`;
  const bye = round.bye ? ` ${namesAt(desk)(round.bye)} had a bye.` : "";
  if (nextRoundInMs === null) return `Every match has ended.${bye}`;
  return (
    <>
      The next round starts in <Countdown ms={nextRoundInMs} heardAt={heardAt} />.
    </>
  );
}

function whatNext({ entry: { tournament, round }, heardAt }: EntryProps): ComponentChildren {
  const { nextRoundInMs, plannedRounds } = tournament;
  if (!round) return "Wait here. Your game opens by itself when the teacher starts round 1.";
  if (!round.finished) {
    const next = round.number < plannedRounds ? "Your next game opens by itself." : "It is the last.";
    return `Others are still playing round ${round.number}. ${next}`;
  }
  if (nextRoundInMs === null)
    return `Round ${round.number + 1} starts when the teacher says. Your game opens by itself.`;
  return (
    <>
      Round {round.number + 1} starts in <Countdown ms={nextRoundInMs} heardAt={heardAt} />.
    </>
  );
}
