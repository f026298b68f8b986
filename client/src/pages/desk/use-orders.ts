import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { tournamentRoute } from "../../classroom/paths.ts";
import { api, type Method } from "../../connection/api.ts";
import { type Action, useAction } from "../../ui/use-action.ts";

export interface Orders extends Omit<Action, "run"> {
  /** Calls a route under the tournament, and shows the desk afresh before taking the next. */
  give<T>(method: Method, path: string, body?: object, done?: (answer: T) => void): Promise<void>;
}

export function useOrders(id: TournamentId, refresh: () => Promise<void>): Orders {
  const { run, ...state } = useAction();
  return {
    ...state,
    give: <T>(method: Method, path: string, body?: object, done?: (answer: T) => void) =>
      run(async () => {
        const answer = await api<T>(method, tournamentRoute(id, path), body);
        if (method !== "DELETE") await refresh();
        return answer;
      }, done),
  };
}
