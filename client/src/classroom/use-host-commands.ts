import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { command, type Method } from "../connection/api.ts";
import { type Action, useAction } from "../ui/use-action.ts";
import { tournamentRoute } from "./paths.ts";

export interface HostCommands extends Action {
  /** Calls a route under the tournament, and shows the desk afresh before taking the next. */
  send<T>(method: Method, path: string, body?: object, done?: (answer: T) => void): Promise<void>;
}

export function useHostCommands(id: TournamentId, refresh: () => Promise<void>): HostCommands {
  const action = useAction();
  return {
    ...action,
    send: <T>(method: Method, path: string, body?: object, done?: (answer: T) => void) =>
      action.run(async () => {
        const answer = await command<T>(method, tournamentRoute(id, path), body);
        await refresh();
        return answer;
      }, done),
  };
}
