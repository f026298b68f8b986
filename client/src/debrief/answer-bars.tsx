import "./debrief.css";
import type { Topic } from "@bvs/shared/protocol/debrief";
import type { VNode } from "preact";
import { Icon } from "../ui/icon.tsx";
import { answerCount, answerName, leadingAnswers, verdictName } from "./topic-words.ts";

interface Props {
  readonly topic: Topic;
  /** Given where an answer can be played out. */
  readonly onPlayOut?: (answer: number) => void;
}

/** How the answers split, and once they are revealed which keep the value. */
export function AnswerBars({ topic, onPlayOut }: Props): VNode {
  const shown = leadingAnswers(topic);
  const total = answerCount(topic);
  const others = shown.reduce((left, [, { count }]) => left - count, total);
  return (
    <ul class="answers" aria-label="Answers">
      {shown.map(([index, answer]) => {
        const isJudged = typeof answer.value === "number";
        const keeps = answer.value === topic.value;
        return (
          <li
            key={String(answer.servers)}
            class={isJudged ? (keeps ? "keeps" : "loses") : ""}
            aria-current={topic.line?.answer === index || undefined}
          >
            <div class="answer-bar" style={{ "--share": `${(100 * answer.count) / Math.max(1, total)}%` }}>
              <span>
                {answerName(answer)}
                {topic.revealed && (
                  <small>
                    {isJudged && <Icon name={keeps ? "tick" : "close"} />} {verdictName(answer, topic)}
                  </small>
                )}
              </span>
              <b>{answer.count}</b>
            </div>
            {onPlayOut && isJudged && (
              <button type="button" class="button" onClick={() => onPlayOut(index)}>
                Play out
              </button>
            )}
          </li>
        );
      })}
      {others > 0 && <li class="soft">Other answers: {others}</li>}
    </ul>
  );
}
