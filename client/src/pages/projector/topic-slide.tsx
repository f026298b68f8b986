import type { Topic } from "@bvs/shared/protocol/debrief";
import type { VNode } from "preact";
import { FittedDiagram } from "../../board/fitted-diagram.tsx";
import { AnswerBars } from "../../debrief/answer-bars.tsx";
import { answerCount, captionOf, questionName, shownPosition } from "../../debrief/topic-words.ts";

/** The debrief's question with its answers, or its game. */
export function TopicSlide({ topic }: { readonly topic: Topic }): VNode {
  const isQuestion = topic.kind === "question";
  const count = answerCount(topic);
  return (
    <div class={`projector ${isQuestion ? "with-answers" : "with-game"}`}>
      <header>
        <h1>{isQuestion ? questionName(topic) : "A well-played game"}</h1>
      </header>
      <section class="card projector-position" aria-label="Position">
        <FittedDiagram position={shownPosition(topic)} label="The position" />
        <p>{captionOf(topic)}</p>
      </section>
      {isQuestion && (
        <section class="card projector-answers" aria-label="How the answers split">
          <h2>{count > 0 || topic.revealed ? `${count} answered` : "Answer on your phone"}</h2>
          <AnswerBars topic={topic} />
        </section>
      )}
    </div>
  );
}
