import { isMove } from "@bvs/shared/game/record";
import type { Move } from "@bvs/shared/game/rules";
import type { GameId } from "@bvs/shared/protocol/game";
import type { Cancel, Time } from "@bvs/shared/time";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LiveGame, type LiveState, type PendingMove } from "./live-game.ts";
import { transport } from "./socket.ts";
import { stored } from "./storage.ts";
import { onWake } from "./wake.ts";

const time: Time = {
  now: () => performance.now(),
  after(ms, action): Cancel {
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
};

/** Follows a game for as long as the component is mounted. The state is null until the server has answered. */
export function useLiveGame(id: GameId): [state: LiveState | null, move: (servers: Move) => void] {
  const [state, setState] = useState<LiveState | null>(null);
  const live = useRef<LiveGame | null>(null);

  useLayoutEffect(() => {
    const outbox = stored<PendingMove>(`move:${id}`, ({ ply, servers }) => Number.isInteger(ply) && isMove(servers));
    const game = new LiveGame({ id, transport, time, outbox, onChange: setState });
    const stopWaking = onWake(() => game.resync());
    live.current = game;
    return () => {
      stopWaking();
      game.close();
    };
  }, [id]);

  return [state, (servers) => live.current?.move(servers)];
}
