import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { AnswerBody, LineBody, TopicBody } from "@bvs/shared/protocol/tournament-schemas";
import { ok } from "@bvs/shared/result";
import type { Peers } from "../../players/peers.ts";
import type { Access } from "../access.ts";
import { type Entrant, entrantOf } from "../entrant.ts";
import type { TournamentJudge } from "../tournament-writer.ts";
import { type JudgeAnswers, judgeAnswer, judgeClosing, judgeLine, judgeReveal, judgeTopic } from "./commands.ts";

interface Context {
  readonly access: Access;
  readonly peers: Peers;
  readonly judgeAnswers: JudgeAnswers;
}

type Done = Promise<Verdict<object>>;

/** What the host and the students can do in a debrief. What it shows is on their screens. */
export class Debriefing {
  constructor(private readonly context: Context) {}

  open(host: PlayerId, id: TournamentId, body: TopicBody): Done {
    return this.lead(host, id, (snapshot) => judgeTopic(snapshot, body), body.ply !== undefined);
  }

  reveal(host: PlayerId, id: TournamentId): Done {
    return this.lead(host, id, (snapshot) => judgeReveal(snapshot, this.context.judgeAnswers), false);
  }

  close(host: PlayerId, id: TournamentId): Done {
    return this.lead(host, id, judgeClosing, false);
  }

  async playOut(host: PlayerId, id: TournamentId, body: LineBody): Done {
    const shown = await this.context.access.change(host, id, "lead-debrief", (snapshot) => judgeLine(snapshot, body));
    return shown.ok ? ok({}) : shown;
  }

  async answer(player: PlayerId, id: TournamentId, body: AnswerBody): Done {
    const answered = await this.context.access.change(player, id, "answer", (snapshot) =>
      judgeAnswer(snapshot, entrantOf(snapshot.state, player) as Entrant, body),
    );
    return answered.ok ? ok({}) : answered;
  }

  /** For what changes the students' screens too. */
  private async lead(host: PlayerId, id: TournamentId, judge: TournamentJudge, asks: boolean): Done {
    const changed = await this.context.access.change(host, id, "lead-debrief", judge);
    if (!changed.ok) return changed;
    const students = changed.value.snapshot.state.entrants.filter(({ status }) => status !== "removed");
    this.context.peers.announceQuestion(
      students.map(({ player }) => player),
      { id, asks },
    );
    return ok({});
  }
}
