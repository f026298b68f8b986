import { replay } from "@bvs/shared/game/history";
import type { Move } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import type { Question, Topic } from "@bvs/shared/protocol/debrief";
import type { Entry } from "@bvs/shared/protocol/tournament";
import type { Entrant } from "../entrant.ts";
import type { Snapshot } from "../snapshot.ts";
import { currentTopic, debriefedGamesOf, hasDebrief } from "./scope.ts";
import { turningPointOf } from "./slips.ts";
import { lineOf, type TopicState } from "./topic.ts";
import { answerKey, splitOf } from "./verdicts.ts";

const viewOf = memoized((topic: TopicState): Topic => {
  const { number, kind, position, answers, judged, line } = topic;
  return {
    ...position,
    number,
    kind,
    revealed: judged !== null,
    answers:
      judged?.map(({ rest: _, ...answer }) => answer) ??
      splitOf(replay(position.rules, position.moves), [...answers.values()]),
    line: line && { ...line, moves: lineOf(topic, line.answer) as readonly Move[] },
  };
});

/** For the desk and the projector. It does not say who answered what. */
export function topicView(snapshot: Snapshot): Topic | null {
  const topic = currentTopic(snapshot);
  return topic && viewOf(topic);
}

export function questionView(snapshot: Snapshot, { number: entrant, status }: Entrant): Question | null {
  const topic = currentTopic(snapshot);
  if (topic?.kind !== "question" || status === "removed") return null;
  const { number, position, answers, judged } = topic;
  const mine = answers.get(entrant) ?? null;
  if (!judged) return { ...position, number, mine, verdict: null };
  const before = replay(position.rules, position.moves);
  const myKey = mine && answerKey(before, mine);
  const verdict = {
    value: judged.find(({ servers }) => answerKey(before, servers) === myKey)?.value ?? null,
    best: judged.find(({ value }) => value === position.value)?.servers ?? null,
  };
  return { ...position, number, mine, verdict };
}

export function ownDebrief(snapshot: Snapshot, { number }: Entrant): Entry["debrief"] {
  if (!hasDebrief(snapshot)) return null;
  const own = debriefedGamesOf(snapshot, number);
  const reviewing = own.some(({ findings }) => !findings);
  return { reviewing, turningPoint: reviewing ? null : turningPointOf(own, number) };
}
