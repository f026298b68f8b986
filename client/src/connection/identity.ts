import type { Identity } from "@bvs/shared/protocol/player";
import { computed, effect, signal } from "@preact/signals";
import { verbatim } from "../translation/verbatim.ts";
import { storageWorks, stored } from "./storage.ts";

export interface Me extends Identity {
  /** False while the name is a generated one that I have not been asked about. */
  readonly named: boolean;
  /** The server did not know the token when it was last tried. */
  readonly unknown?: true;
}

function isMe(value: Partial<Me> | null): boolean {
  return (
    typeof value?.token === "string" && typeof value.player?.id === "string" && typeof value.player.name === "string"
  );
}

const kept = stored<Me>("identity", isMe);
const keptAside = stored<readonly Me[]>("other-identities", (all) => Array.isArray(all) && all.every(isMe));
const current = signal(kept.read());
const aside = signal(keptAside.read() ?? []);

effect(() => verbatim.learn([current.value, aside.value]));

export const IDENTITY_KEYS = [kept.key, keptAside.key];

/** Who plays on this device; null until the first game. */
export const me = computed(() => current.value);
export const token = computed(() => current.value?.token);
/** Whoever else this browser has been, the latest first. */
export const others = computed(() => aside.value);

/** Whether a reload would forget them. */
export const storageFails = signal(!storageWorks());

/** Replaces whoever this device is, and forgets them. */
export function remember(identity: Me | null): void {
  storageFails.value = !(kept.write(identity) && storageWorks());
  current.value = identity;
}

/** Becomes someone else, or nobody, and keeps whoever this device was. */
export function switchTo(identity: Me | null): void {
  const all = current.value ? [current.value, ...aside.value] : aside.value;
  setAside(all.filter(({ player }) => player.id !== identity?.player.id));
  remember(identity);
}

export function forgetOther(identity: Me): void {
  setAside(aside.value.filter((other) => other !== identity));
}

/** The latest of them that is no student's. */
export function ownIdentity(): Me | null {
  return aside.value.find(({ player, unknown }) => !player.class && !unknown) ?? null;
}

function setAside(all: readonly Me[]): void {
  keptAside.write(all.length > 0 ? all : null);
  aside.value = all;
}

// All tabs are one player.
keptAside.follow((all) => {
  aside.value = all ?? [];
});
kept.follow((identity) => {
  current.value = identity;
});
