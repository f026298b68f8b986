import { replay } from "@bvs/shared/game/history";
import { roleName, serversName } from "@bvs/shared/game/notation";
import { byRole, type Move, roleAt } from "@bvs/shared/game/rules";
import type { Question } from "@bvs/shared/protocol/debrief";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { promptAt } from "../board/narration.ts";
import { PositionCard } from "../board/position-card.tsx";
import { tournamentRoute } from "../classroom/paths.ts";
import { api } from "../connection/api.ts";
import { bestPlayName, puzzleGoal } from "../puzzles/wording.ts";
import { Problem } from "../ui/problem.tsx";
import { useAction } from "../ui/use-action.ts";

interface Props {
  readonly tournament: TournamentId;
  readonly question: Question;
  readonly refresh: () => Promise<void>;
}

/** The teacher's question, on a student's phone. */
export function QuestionCard({ tournament, question, refresh }: Props): VNode {
  const { number, rules, moves, start, value, mine, verdict } = question;
  const { run, error } = useAction();
  const position = replay(rules, moves);
  const role = roleAt(moves.length);
  const isRight = mine !== null && verdict?.value === value;
  const answer = (servers: Move): Promise<void> =>
    run(async () => {
      const sent = await api("POST", tournamentRoute(tournament, "/topic/answers"), { question: number, servers });
      await refresh();
      return sent;
    });

  function words(): [title: string, note: string] {
    if (!verdict && mine) return ["Your answer is in", `You chose ${serversName(mine)}. Look up!`];
    if (!verdict)
      return [promptAt(position, role, byRole(roleName)), `You are ${roleName(role)}. ${puzzleGoal(role, value)}`];
    if (isRight) return ["Right!", `You chose ${serversName(mine)}. ${bestPlayName(value, value)}`];
    const better = verdict.best ? `The board shows a move that keeps ${value}: ${serversName(verdict.best)}.` : "";
    if (!mine) return ["The answer", better];
    if (verdict.value === null)
      return ["Too large to judge", `The solver could not judge ${serversName(mine)}. ${better}`];
    return ["Not quite", `You chose ${serversName(mine)}. ${bestPlayName(verdict.value, value)} ${better}`];
  }
  const [title, note] = words();

  return (
    <>
      <PositionCard
        {...{ title, note, position, start }}
        label="Question for the class"
        goal={value}
        onMove={mine || verdict ? undefined : answer}
        suggestion={verdict && !isRight ? verdict.best : mine}
        won={isRight}
      />
      <Problem message={error} />
    </>
  );
}
