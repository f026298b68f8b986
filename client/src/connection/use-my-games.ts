import type { GamePage, GameSummary } from "@bvs/shared/protocol/game";
import { useEffect, useState } from "preact/hooks";
import { api } from "./api.ts";
import { me } from "./identity.ts";
import { hello } from "./socket.ts";

interface MyGames {
  /** Newest first; null while they load. */
  readonly games: readonly GameSummary[] | null;
  readonly error: string | null;
  /** Null when there are no older ones. */
  readonly loadOlder: (() => void) | null;
}

export function useMyGames(): MyGames {
  const myId = me.value?.player.id;
  // Waiting for the server's greeting spares a request with a token that it does not know.
  const greeted = myId !== undefined && hello.value?.player?.id === myId;
  const [loaded, setLoaded] = useState<(GamePage & { readonly owner?: string }) | null>(null);
  const [error, setError] = useState<string | null>(null);
  const page = loaded?.owner === myId ? loaded : null;

  async function load(newer: GamePage | null): Promise<void> {
    const query = newer?.next ? `?before=${encodeURIComponent(newer.next)}` : "";
    const answer = await api<GamePage>("GET", `/players/me/games${query}`);
    setError(answer.ok ? null : answer.error.message);
    if (!answer.ok) return;
    setLoaded({ owner: myId, games: [...(newer?.games ?? []), ...answer.value.games], next: answer.value.next });
  }

  useEffect(() => {
    if (greeted && !page) load(null);
  }, [greeted, hello.value]);

  return { games: myId ? (page?.games ?? null) : [], error, loadOlder: page?.next ? () => load(page) : null };
}
