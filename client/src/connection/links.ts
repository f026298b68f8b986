import type { GameId } from "@bvs/shared/protocol/game";
import { hello } from "./socket.ts";

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export function gamePath(id: GameId): string {
  return `/game/${id}`;
}

/** The address of a page for another device, on which "localhost" would mean that device itself. */
export function publicLink(path: string): string {
  const origin = (LOOPBACK.test(location.hostname) && hello.value?.publicUrl) || location.origin;
  return origin.replace(/\/$/, "") + path;
}

export function worksOnlyHere(link: string): boolean {
  return LOOPBACK.test(new URL(link).hostname);
}

export function reviewPath(id: GameId): string {
  return `/review/${id}`;
}
