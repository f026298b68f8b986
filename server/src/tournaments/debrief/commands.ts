import { replay } from "@bvs/shared/game/history";
import { play } from "@bvs/shared/game/play";
import type { Move } from "@bvs/shared/game/rules";
import { ascending } from "@bvs/shared/lists";
import type { AnswerBody, LineBody, TopicBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail } from "@bvs/shared/result";
import { append, type Judged } from "../append.ts";
import type { Entrant } from "../entrant.ts";
import type { Snapshot } from "../snapshot.ts";
import { currentTopic, debriefedGames, hasDebrief } from "./scope.ts";
import { positionBefore } from "./slips.ts";
import { lineOf } from "./topic.ts";
import type { Answered, JudgedAnswer } from "./verdicts.ts";

export type JudgeAnswers = (answered: Answered) => Promise<JudgedAnswer[]>;

const NO_QUESTION = fail("conflict", "No question is being asked.");

/** With a ply it asks about the position before that mistake, and without one it shows the game. */
export function judgeTopic(snapshot: Snapshot, { game: id, ply }: TopicBody): Judged {
  if (!hasDebrief(snapshot)) return fail("conflict", "A debrief is for when a round has ended, and no other goes on.");
  const game = debriefedGames(snapshot).find((candidate) => candidate.id === id);
  if (!game?.findings) return fail("not-found", "That game is not in this debrief, or has not been reviewed yet.");
  const { moves, start, slips } = game.findings;
  if (ply === undefined) {
    const position = { rules: game.rules, moves: moves.slice(0, start), start, value: game.par };
    return append({ type: "topic-opened", kind: "game", position, played: moves.slice(start) });
  }
  const slip = slips.find((candidate) => candidate.ply === ply);
  if (!slip) return fail("not-found", "The review found no mistake at that ply.");
  if (!slip.solved) return fail("conflict", "That position is too large for the solver to judge answers to it.");
  const position = positionBefore({ game, slip });
  return append({ type: "topic-opened", kind: "question", position, played: moves.slice(ply, ply + 1) });
}

export function judgeClosing({ state }: Snapshot): Judged {
  return state.topic ? append({ type: "topic-closed" }) : append();
}

/** The first answer stands. Sending it again changes nothing. */
export function judgeAnswer(snapshot: Snapshot, { number: entrant }: Entrant, body: AnswerBody): Judged {
  const topic = currentTopic(snapshot);
  if (topic?.kind !== "question") return NO_QUESTION;
  if (topic.number !== body.question) return fail("conflict", "The teacher has moved on to another question.");
  const servers = ascending(body.servers);
  const earlier = topic.answers.get(entrant);
  if (earlier) return String(earlier) === String(servers) ? append() : fail("conflict", "You have answered already.");
  if (topic.judged) return fail("conflict", "The answer has been revealed.");
  const played = play(replay(topic.position.rules, topic.position.moves), body.servers);
  return played.ok ? append({ type: "answered", entrant, servers }) : fail("bad-request", played.error.message);
}

export async function judgeReveal(snapshot: Snapshot, judgeAnswers: JudgeAnswers): Promise<Judged> {
  const topic = currentTopic(snapshot);
  if (topic?.kind !== "question") return NO_QUESTION;
  if (topic.judged) return append();
  const { rules, moves } = topic.position;
  const answered = { rules, moves, answers: [...topic.answers.values()], played: topic.played[0] as Move };
  return append({ type: "revealed", answers: await judgeAnswers(answered) });
}

export function judgeLine(snapshot: Snapshot, { answer = null, shown }: LineBody): Judged {
  const topic = currentTopic(snapshot);
  const line = topic && lineOf(topic, answer);
  if (!line) return fail("conflict", "There is no such line to play out. A question's come when it is revealed.");
  if (shown > line.length) return fail("bad-request", `That line has only ${line.length} moves.`);
  return append({ type: "played-out", answer, shown });
}
