import { roleName } from "@bvs/shared/game/notation";
import { otherRole, ROLES, type Role } from "@bvs/shared/game/rules";
import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { BotFace } from "../../bots/bot-face.tsx";
import { type KnownGame, remainingMs } from "../../connection/known-game.ts";
import { connected } from "../../connection/socket.ts";
import { seriesName } from "../../ui/ending.ts";
import { useNow } from "../../ui/timing.ts";
import { clockFace, playerName } from "../../ui/wording.ts";

const LOW_MS = 10_000;

interface Props {
  readonly known: KnownGame;
  readonly role: Role | null;
  readonly mover: Role | null;
}

export function Players({ known, role, mover }: Props): VNode {
  const { game } = known;
  return (
    <section class="seats" aria-label="Players">
      {(role ? [otherRole(role), role] : ROLES).map((seat) => (
        <div key={seat} class="card seat" aria-current={seat === mover}>
          {game.players[seat]?.bot && <BotFace bot={game.players[seat].bot} />}
          <p>
            {/* A name has its own direction here, so that it is its end that gets cut. */}
            <strong dir="auto" translate={seat === role || !game.players[seat]}>
              {seat === role ? "You" : playerName(game.players[seat])}
            </strong>{" "}
            <span class="soft">{[roleName(seat), ...(seat === role ? [] : presence(game, seat))].join(" · ")}</span>
          </p>
          <SeatClock known={known} seat={seat} />
        </div>
      ))}
      {game.match && (
        <p class="soft seats-note">
          Match, game {game.match.leg} of 2.{game.match.first && ` Game 1 scored ${game.match.first.score}.`}
        </p>
      )}
      {game.series && <p class="soft seats-note">{seriesName(game, role)}</p>}
    </section>
  );
}

function presence(game: Game, seat: Role): string[] {
  const player = game.players[seat];
  if (player?.bot) return ["bot"];
  if (!player || game.status === "aborted" || !connected.value) return [];
  if (game.absentMs[seat] === null) return hasEnded(game) ? [] : ["online"];
  return ["away"];
}

function SeatClock({ known, seat }: { readonly known: KnownGame; readonly seat: Role }): VNode | null {
  const running = known.game.clock?.running === seat;
  const left = remainingMs(known, seat, useNow(running, 100));
  if (left === null) return null;
  return (
    <span
      class={`seat-clock ${running ? "" : "soft"} ${left < LOW_MS ? "low" : ""}`}
      role="timer"
      aria-label={`${roleName(seat)}'s clock`}
    >
      {clockFace(left)}
    </span>
  );
}
