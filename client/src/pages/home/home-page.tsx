import "./home.css";
import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { otherRole, type Role } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { HowToPlay } from "../../board/how-to-play.tsx";
import { CodeForm } from "../../classroom/code-form.tsx";
import { ask } from "../../connection/socket.ts";
import { ROLE_AIMS, STARTER_BOARD } from "../../ui/boards.ts";
import { Problem } from "../../ui/problem.tsx";
import { useStartGame } from "../../ui/use-start-game.ts";
import { PRODUCT_NAME, useTitle } from "../../ui/use-title.ts";
import { LobbyCard, UnfinishedGames } from "./lobby.tsx";

export function HomePage(): VNode {
  useTitle();
  const { start, busy, error } = useStartGame();
  const quickStart = (role: Role): VNode => (
    <button
      type="button"
      class={`button home-start ${role === "scheduler" ? "primary" : ""}`}
      aria-disabled={busy}
      onClick={() =>
        start(() => ask("game:create", { rules: STARTER_BOARD, role, opponent: DEFAULT_BOTS[otherRole(role)] }))
      }
    >
      <strong>Play as {roleName(role)}</strong> <span>{ROLE_AIMS[role]}</span>
    </button>
  );

  return (
    <div class="home">
      <div class="stack">
        <section class="card stack home-hero">
          <h1>{PRODUCT_NAME}</h1>
          <p class="home-pitch">
            Tasks arrive one at a time, and each needs a server. With hindsight you could serve them all. How many can
            you serve without it?
          </p>
          <div class="home-starts">
            {quickStart("scheduler")}
            {quickStart("builder")}
          </div>
          <Problem message={error} />
          <p class="soft small">Either starts a short game against a bot. There is nothing to sign up for.</p>
          <div class="row home-more">
            <a class="button" href="/challenges">
              Learn with challenges
            </a>
            <a class="button" href="/puzzles">
              Solve a puzzle
            </a>
            <a class="button" href="/new?opponent=friend">
              Invite a friend
            </a>
            <a class="button" href="/new">
              Choose a board and bot
            </a>
            <a class="button" href="/new?opponent=none">
              Watch two bots
            </a>
            <a class="button" href="/lab">
              Explore the lab
            </a>
          </div>
        </section>
        <section class="card stack tight">
          <CodeForm />
          <p class="soft small">
            Teaching? <a href="/classroom">Host a tournament</a> for your class.
          </p>
        </section>
        <UnfinishedGames />
        <LobbyCard />
      </div>
      <section class="card stack">
        <h2>How to play</h2>
        <HowToPlay />
      </section>
    </div>
  );
}
