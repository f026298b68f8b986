import type { Hello } from "@bvs/shared/protocol/socket";
import { effect, signal } from "@preact/signals";
import { api } from "./api.ts";
import { me, others, remember, switchTo } from "./identity.ts";
import { transport } from "./socket.ts";
import { stored } from "./storage.ts";

const kept = stored<string>("unknown-name", (name) => typeof name === "string");

/** The name of whoever this device was, if the server does not know them. Every tab says so, until it is dismissed. */
export const unknownName = signal(kept.read());

/** A server may be on the wrong data. A token that it does not know is set aside, and tried again on each connection. */
export function keepUnknownTokens(): void {
  effect(() => void kept.write(unknownName.value));
  kept.follow((name) => {
    unknownName.value = name;
  });
  transport.on("server:hello", ({ player }: Hello) => {
    const current = me.value;
    if (!current) void resumeIfKnown();
    else if (player) {
      remember({ ...current, player, unknown: undefined });
      unknownName.value = null;
    } else {
      remember({ ...current, unknown: true });
      switchTo(null);
      unknownName.value = current.player.name;
    }
  });
}

async function resumeIfKnown(): Promise<void> {
  for (const identity of others.value.filter(({ unknown }) => unknown)) {
    const answer = await api("GET", "/players/me/games", undefined, { Authorization: `Bearer ${identity.token}` });
    if (me.value) return;
    if (answer.ok) return switchTo(identity);
  }
}
