import { hasEnded, type Lobby } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api } from "../../connection/api.ts";
import { connected } from "../../connection/socket.ts";
import { useMyGames } from "../../connection/use-my-games.ts";
import { onWake } from "../../connection/wake.ts";
import { GameList } from "../../ui/game-list.tsx";

const POLL_MS = 5000;
const MOST_UNFINISHED = 3;

export function LobbyCard(): VNode {
  const lobby = useLobby();
  const games = lobby && [...lobby.open, ...lobby.live];
  return (
    <section class="card stack tight" aria-labelledby="lobby-title">
      <h2 id="lobby-title">Lobby</h2>
      {games?.length ? (
        <GameList games={games} />
      ) : (
        <p class="soft">
          {games ? "No games are listed now. List yours, and anyone here can join or watch." : "Loading…"}
        </p>
      )}
    </section>
  );
}

export function UnfinishedGames(): VNode | null {
  const unfinished = useMyGames().games?.filter((game) => !hasEnded(game));
  if (!unfinished?.length) return null;
  return (
    <section class="card stack tight">
      <h2>Your unfinished games</h2>
      <GameList games={unfinished.slice(0, MOST_UNFINISHED)} />
    </section>
  );
}

/** Polls while the page is seen and online. A poll that fails leaves the last answer standing. */
function useLobby(): Lobby | null {
  const [lobby, setLobby] = useState<Lobby | null>(null);
  const online = connected.value;
  useEffect(() => {
    if (!online) return undefined;
    async function poll(): Promise<void> {
      if (document.hidden) return;
      const answer = await api<Lobby>("GET", "/lobby");
      if (answer.ok) setLobby(answer.value);
    }
    poll();
    const timer = setInterval(poll, POLL_MS);
    const stopWaking = onWake(poll);
    return () => {
      clearInterval(timer);
      stopWaking();
    };
  }, [online]);
  return lobby;
}
