import "./debrief.css";
import { replay } from "@bvs/shared/game/history";
import { counted } from "@bvs/shared/game/notation";
import type { Debrief, Topic } from "@bvs/shared/protocol/debrief";
import type { VNode } from "preact";
import { FittedDiagram } from "../board/fitted-diagram.tsx";
import type { HostCommands } from "../classroom/use-host-commands.ts";
import { reviewPath } from "../connection/links.ts";
import { AnswerBars } from "./answer-bars.tsx";
import { answerCount, captionOf, questionName, shownPosition } from "./topic-words.ts";

interface Props {
  readonly commands: HostCommands;
}

/** Where the class went wrong, for the teacher to choose from. */
export function Findings({ debrief, commands }: Props & { readonly debrief: Debrief }): VNode {
  const { games, reviewed, slips, goodGame } = debrief;
  return (
    <section class="card stack tight" aria-label="Debrief">
      <header class="row spread">
        <h2>Debrief: where the class went wrong</h2>
        <p class="soft small">
          {reviewed < games
            ? `Reviewing: ${reviewed} of ${counted(games, "game")}`
            : `${counted(games, "game")} reviewed`}
        </p>
      </header>
      {slips.length === 0 && reviewed === games && <p>The reviews found no mistake.</p>}
      {goodGame && (
        <div class="row spread">
          <p>
            <strong>A well-played game:</strong> {goodGame.names.join(" and ")} made no mistake.{" "}
            <a href={reviewPath(goodGame.game)}>Review it</a>
          </p>
          <button type="button" class="button" onClick={() => commands.send("PUT", "/topic", { game: goodGame.game })}>
            Show it
          </button>
        </div>
      )}
      <ul class="debrief-slips">
        {slips.map((slip) => {
          const { game, ply, wrong, met, canAsk } = slip;
          return (
            <li key={`${game} ${ply}`}>
              <p class="small">
                <strong>
                  {wrong} of {met} went wrong.
                </strong>{" "}
                {questionName(slip)}
              </p>
              <FittedDiagram position={replay(slip.rules, slip.moves)} label="The position" />
              {canAsk ? (
                <button
                  type="button"
                  class="button primary"
                  onClick={() => commands.send("PUT", "/topic", { game, ply })}
                >
                  Ask the class
                </button>
              ) : (
                <a class="button" href={reviewPath(game)}>
                  Too large to ask: review it
                </a>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** What is on the projector, with the buttons that move it on. */
export function TopicControls({
  topic,
  online,
  commands,
}: Props & { readonly topic: Topic; readonly online: number }): VNode {
  const { kind, revealed, line } = topic;
  const isOpen = kind === "question" && !revealed;
  const show = (answer: number | null, shown: number): Promise<void> =>
    commands.send("PUT", "/topic/line", { answer, shown });
  const step = (label: string, shown: number, look = ""): VNode => {
    const canStep = line !== null && shown >= 0 && shown <= line.moves.length && shown !== line.shown;
    return (
      <button
        type="button"
        class={`button ${look}`}
        aria-disabled={!canStep}
        onClick={() => canStep && show(line.answer, shown)}
      >
        {label}
      </button>
    );
  };
  return (
    <section class="card stack tight" aria-label="On the projector">
      <header class="row spread">
        <div>
          <p class="overline">On the projector{kind === "question" && " and the entrants' screens"}</p>
          <h2>{kind === "game" ? "A well-played game" : questionName(topic)}</h2>
        </div>
        <button type="button" class="button" onClick={() => commands.send("DELETE", "/topic")}>
          Done
        </button>
      </header>
      <div class="debrief-topic">
        <div class="stack tight">
          <FittedDiagram position={shownPosition(topic)} label="The position" />
          {line && (
            <div class="row">
              {step("Back", line.shown - 1)}
              {step("Next move", line.shown + 1, "primary")}
              {step("To the end", line.moves.length)}
            </div>
          )}
          <p>{captionOf(topic)}</p>
        </div>
        {kind === "question" && (
          <div class="stack tight">
            <div class="row spread">
              <p>
                <strong>{answerCount(topic)} answered</strong>, {online} online
              </p>
              {isOpen && (
                <button
                  type="button"
                  class="button primary"
                  aria-disabled={commands.busy}
                  onClick={() => commands.send("POST", "/topic/reveal")}
                >
                  Reveal
                </button>
              )}
            </div>
            <AnswerBars topic={topic} onPlayOut={(answer) => show(answer, 1)} />
          </div>
        )}
      </div>
    </section>
  );
}
