import { replay } from "@bvs/shared/game/history";
import { roleName } from "@bvs/shared/game/notation";
import { score } from "@bvs/shared/game/position";
import { type Move, ROLES } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { LiveGame } from "@bvs/shared/protocol/tournament";
import { par } from "@bvs/shared/theory/par";
import type { VNode } from "preact";
import { Diagram } from "../../board/diagram.tsx";
import { useNow } from "../../ui/timing.ts";
import { clockFace } from "../../ui/wording.ts";

/** More than this cannot be read from the back row. */
const MOST_BOARDS = 4;

interface Props {
  readonly games: readonly LiveGame[];
  readonly name: (id: PlayerId) => string;
  readonly heardAt: number;
}

export function LiveBoards({ games, name, heardAt }: Props): VNode {
  const shown = games.filter(({ moves }) => moves).slice(0, MOST_BOARDS);
  return (
    <section class={`projector-boards ${shown.length <= 2 ? "projector-few" : ""}`} aria-label="Live boards">
      {shown.map((game) => (
        <LiveBoard key={game.id} game={game} moves={game.moves ?? []} name={name} heardAt={heardAt} />
      ))}
      {games.length > shown.length && <p class="soft">and {games.length - shown.length} more being played</p>}
    </section>
  );
}

function LiveBoard({
  game,
  moves,
  name,
  heardAt,
}: Omit<Props, "games"> & { readonly game: LiveGame; readonly moves: readonly Move[] }): VNode {
  const { clock, rules } = game;
  const position = replay(rules, moves);
  const elapsed = useNow(Boolean(clock?.running), 200) - heardAt;
  const [builder, scheduler] = ROLES.map((role) => (
    <p key={role} class="projector-seat">
      <span>
        <small class="soft">{roleName(role)}</small> {name(game[role])}
      </span>{" "}
      {clock && <b>{clockFace(Math.max(0, clock.remainingMs[role] - (clock.running === role ? elapsed : 0)))}</b>}
    </p>
  ));
  return (
    <div class="card">
      {builder}
      <Diagram position={position} label={`${name(game.builder)} against ${name(game.scheduler)}`} />
      {scheduler}
      <p class="soft projector-score">
        {score(position)} served · par {par(rules)}
      </p>
    </div>
  );
}
