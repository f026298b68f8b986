import { isLoopbackName } from "@bvs/shared/protocol/address";
import type { GameId } from "@bvs/shared/protocol/game";
import { hello } from "./socket.ts";

export function gamePath(id: GameId): string {
  return `/game/${id}`;
}

/** The address of a page for another device, on which "localhost" would mean that device itself. */
export function publicLink(path: string): string {
  const takesServersWord = hello.value?.publicUrlIsSet || isLoopbackName(location.hostname);
  const origin = (takesServersWord && hello.value?.publicUrl) || location.origin;
  return origin.replace(/\/$/, "") + path;
}

/** What students are told to type. */
export function typedAddress(path: string): string {
  return publicLink(path).replace(/^http:\/\//, "");
}

export function worksOnlyHere(link: string): boolean {
  return isLoopbackName(new URL(link).hostname);
}

export function reviewPath(id: GameId): string {
  return `/review/${id}`;
}
