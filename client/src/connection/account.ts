import type { Verdict } from "@bvs/shared/protocol/errors";
import { generateName } from "@bvs/shared/protocol/generated-name";
import type { Identity, Player } from "@bvs/shared/protocol/player";
import { ok } from "@bvs/shared/result";
import { api, type Method } from "./api.ts";
import { type Me, me, remember } from "./identity.ts";

/** Two callers at once must not make two players. */
let making: Promise<Verdict<Me>> | null = null;

/** Makes sure that this device has a player, and gives it `name` if I have chosen one. */
export async function signIn(name?: string): Promise<Verdict<Me>> {
  const known = me.value;
  if (!known) {
    making ??= api<Identity>("POST", "/players", { name: name ?? generateName(Math.random) }).then((made) => {
      making = null;
      return adopt(made, name !== undefined);
    });
    return making;
  }
  if (name === undefined) return ok(known);
  const renamed = await api<{ player: Player }>("PATCH", "/players/me", { name });
  return renamed.ok ? adopt(ok({ ...known, player: renamed.value.player }), true) : renamed;
}

/** Calls a route that needs a player, on a device that may have none yet. */
export async function apiSignedIn<T>(method: Method, path: string, body: object): Promise<Verdict<T>> {
  const signedIn = await signIn();
  return signedIn.ok ? api<T>(method, path, body) : signedIn;
}

/** Becomes the player who made the transfer, in place of whoever this device was. */
export async function redeemTransfer(code: string): Promise<Verdict<Me>> {
  return adopt(await api<Identity>("POST", "/players/transfer", { code }), true);
}

function adopt(answer: Verdict<Identity>, named: boolean): Verdict<Me> {
  if (!answer.ok) return answer;
  const identity = { player: answer.value.player, token: answer.value.token, named };
  remember(identity);
  return ok(identity);
}
