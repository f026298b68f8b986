import type { Move } from "@bvs/shared/game/rules";
import type { DebriefPosition } from "@bvs/shared/protocol/debrief";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { JudgedAnswer } from "./verdicts.ts";

// These shapes are stored as JSON and must open in every later version: add to them, and change nothing.

export interface TopicOpened {
  readonly type: "topic-opened";
  readonly kind: "question" | "game";
  readonly position: DebriefPosition;
  /** What was played from there: a question's mistake, or the rest of the game. */
  readonly played: readonly Move[];
}

export type DebriefEvent =
  | TopicOpened
  | { readonly type: "answered"; readonly entrant: EntrantNumber; readonly servers: Move }
  | { readonly type: "revealed"; readonly answers: readonly JudgedAnswer[] }
  /** So many moves are played out: of an answer and what follows it, or with null of the game. */
  | { readonly type: "played-out"; readonly answer: number | null; readonly shown: number }
  | { readonly type: "topic-closed" };

export interface TopicState extends Omit<TopicOpened, "type"> {
  readonly number: number;
  readonly answers: ReadonlyMap<EntrantNumber, Move>;
  /** Null until it is revealed. */
  readonly judged: readonly JudgedAnswer[] | null;
  readonly line: { readonly answer: number | null; readonly shown: number } | null;
}

/** `seq` is the event's place in the log, which numbers a new topic. */
export function topicAfter(topic: TopicState | null, event: DebriefEvent, seq: number): TopicState | null {
  switch (event.type) {
    case "topic-opened": {
      const { kind, position, played } = event;
      const line = kind === "game" ? { answer: null, shown: 0 } : null;
      return { number: seq, kind, position, played, answers: new Map(), judged: null, line };
    }
    case "answered":
      return topic && { ...topic, answers: new Map(topic.answers).set(event.entrant, event.servers) };
    case "revealed":
      return topic && { ...topic, judged: event.answers };
    case "played-out":
      return topic && { ...topic, line: { answer: event.answer, shown: event.shown } };
    case "topic-closed":
      return null;
  }
}

/** The moves that can be played out from a topic's position; null if there is no such line. */
export function lineOf({ kind, played, judged }: TopicState, answer: number | null): readonly Move[] | null {
  if (answer === null) return kind === "game" ? played : null;
  const chosen = judged?.[answer];
  return chosen ? [chosen.servers, ...chosen.rest] : null;
}
