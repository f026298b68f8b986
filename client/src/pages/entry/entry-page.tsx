import type { Entry } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation, useRoute } from "preact-iso";
import { noteLesson } from "../../classroom/current-lesson.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { tournamentRoute } from "../../classroom/paths.ts";
import { RoundTime } from "../../classroom/round-time.tsx";
import { RankingRule, StandingsTable } from "../../classroom/standings-table.tsx";
import { stageName, tournamentLine } from "../../classroom/wording.ts";
import { me } from "../../connection/identity.ts";
import { gamePath } from "../../connection/links.ts";
import { transport } from "../../connection/socket.ts";
import { type Polled, usePoll } from "../../connection/use-poll.ts";
import { QuestionCard } from "../../debrief/question-card.tsx";
import { TurningPoint } from "../../debrief/turning-point.tsx";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { Attendance } from "./attendance.tsx";
import { HomeworkRoom } from "./homework-room.tsx";
import { News } from "./news.tsx";
import { Practice } from "./practice.tsx";
import { WaitingPuzzle } from "./waiting-puzzle.tsx";
import { WhoIAm } from "./who-i-am.tsx";

const POLL_MS = 3000;

/** Where a student waits between games. */
export function EntryPage(): VNode {
  const { id = "" } = useRoute().params;
  const polled = usePoll<Entry>(tournamentRoute(id, "/entry"), POLL_MS);
  useEffect(() => transport.on("tournament:notice", polled.refresh), [id]);
  useEffect(() => transport.on("tournament:question", polled.refresh), [id]);
  useEffect(() => {
    if (polled.value) noteLesson(id);
  }, [id, polled.value !== null]);
  useTitle(polled.value?.tournament.name);
  if (!polled.value) return <NotLoaded refusal={polled.refusal} />;
  const { tournament, question } = polled.value;
  if (question) {
    return (
      <div class="stack narrow-page">
        <h1 class="visually-hidden">{tournament.name}</h1>
        <QuestionCard key={question.number} tournament={id} question={question} refresh={polled.refresh} />
      </div>
    );
  }
  const Room = tournament.homework ? HomeworkRoom : WaitingRoom;
  return <Room {...polled} entry={polled.value} />;
}

function WaitingRoom({ entry, heardAt, refresh }: Polled<Entry> & { readonly entry: Entry }): VNode {
  const { tournament, standing, leaders, round } = entry;
  const { route } = useLocation();
  const { Games, opensGames } = formatOf(tournament).waitingRoom;
  const myId = me.value?.player.id;
  const isOver = tournament.status === "finished";
  const isWaiting = opensGames && tournament.status === "running" && entry.status === "active" && !entry.game;
  useEffect(() => {
    // In place of this page, or the back button would lead straight here and bounce.
    if (entry.game && opensGames && !isOver) route(gamePath(entry.game), true);
  }, [entry.game]);

  // Before the start a wrong name matters most, and after it the way out and back.
  const isUnderWay = round !== null || entry.status !== "active";
  const attendance = <Attendance entry={entry} refresh={refresh} />;
  const whoIAm = <WhoIAm entry={entry} refresh={refresh} />;
  return (
    <div class="stack narrow-page">
      <section class="card stack tight">
        <div class="row spread">
          <p class="soft small">
            {tournament.name} · {stageName(tournament, round?.number ?? 0)}
          </p>
          <RoundTime tournament={tournament} heardAt={heardAt} />
        </div>
        <News entry={entry} heardAt={heardAt} />
        {isOver && entry.game && opensGames && (
          <a class="button" href={gamePath(entry.game)}>
            Play your last match out, for no points
          </a>
        )}
        {isUnderWay ? attendance : whoIAm}
      </section>
      <TurningPoint entry={entry} />
      {isWaiting && !entry.debrief?.turningPoint && <WaitingPuzzle entry={entry} />}
      {Games && <Games entry={entry} heardAt={heardAt} />}
      {standing && round && (
        <section class="card stack tight small">
          <h2>
            You are number {standing.rank} of {entry.entrants}
          </h2>
          <StandingsTable
            tournament={tournament}
            rows={leaders.some(({ player }) => player.id === myId) ? leaders : [...leaders, standing]}
            mine={myId}
          />
          <RankingRule tournament={tournament} />
        </section>
      )}
      <Practice entry={entry} />
      <section class="card stack tight">
        <p class="soft small">{tournamentLine(tournament)}</p>
        {isUnderWay ? whoIAm : attendance}
      </section>
    </div>
  );
}
