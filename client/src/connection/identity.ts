import type { Identity } from "@bvs/shared/protocol/player";
import { computed, signal } from "@preact/signals";
import { stored } from "./storage.ts";

export interface Me extends Identity {
  /** False while the name is a generated one that I have not been asked about. */
  readonly named: boolean;
}

const kept = stored<Me>(
  "identity",
  ({ token, player }) => typeof token === "string" && typeof player?.id === "string" && typeof player.name === "string",
);
const current = signal(kept.read());

/** Who plays on this device; null until the first game. */
export const me = computed(() => current.value);
export const token = computed(() => current.value?.token);

export function remember(identity: Me | null): void {
  kept.write(identity);
  current.value = identity;
}

// All tabs are one player.
addEventListener("storage", ({ key }) => {
  if (key === null || key === kept.key) current.value = kept.read();
});
