import type { VNode } from "preact";
import { useMyGames } from "../../connection/use-my-games.ts";
import { GameList } from "../../ui/game-list.tsx";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";

export function MyGamesPage(): VNode {
  const { games, error, loadOlder } = useMyGames();
  return (
    <MessagePage title="My games">
      {!games && !error && <p class="soft">Loading…</p>}
      {games?.length === 0 && (
        <p>
          You have no games yet. <a href="/new">Start one.</a>
        </p>
      )}
      {games && games.length > 0 && <GameList games={games} dated />}
      <Problem message={error} />
      {loadOlder && (
        <button type="button" class="button" onClick={loadOlder}>
          Show older games
        </button>
      )}
      <p class="soft">
        Have a record file? <a href="/review">Open it for review.</a>
      </p>
    </MessagePage>
  );
}
