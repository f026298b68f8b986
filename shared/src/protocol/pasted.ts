// What people paste: a link or a code, in whatever a chat, a mail or a shell has wrapped it.

const WRAPPING = /^[\s<>"'“”‘’«»`*([]+|[\s<>"'“”‘’«»`*)\].,;:!?]+$/g;

function unwrapped(text: string): string {
  return text.replace(/\p{Cf}/gu, "").replace(WRAPPING, "");
}

/** A link may come inside a redirect of a mail service's, with its signs escaped. */
function unescaped(text: string): string {
  return unwrapped(text).replace(/%(2[03F]|3[AFD])/gi, (sign) => decodeURIComponent(sign));
}

/** From a game's id, or a link to it or to its review. */
export function pastedGameId(text: string): string {
  const plain = unescaped(text);
  return /(?:^|\/)(?:games?|review)\/([\w-]+)/.exec(plain)?.[1] ?? plain.replace(/[/?#].*/s, "");
}

/** From a tournament's code or a personal one, or the link that holds it. */
export function pastedCode(text: string): string {
  const plain = unescaped(text);
  return /(?:^|\/)(?:join\/|student\/?(?:\?[^#]*)?#)([\w\p{Pd}]+)/u.exec(plain)?.[1] ?? plain;
}

/** The server in an address, which may lack its scheme or lead to some page of it; null if it is none. */
export function pastedOrigin(text: string): string | null {
  const plain = unescaped(text);
  const withScheme = [...plain.matchAll(/https?:\/\/(?:\[[\da-f:]+\]|[\w.-]+)(?::\d+)?/gi)].at(-1)?.[0];
  const bare = /^(?:localhost|[\w-]+(?:\.[\w-]+)+)(?::\d+)?(?=\/|$)/.exec(plain)?.[0];
  return withScheme ?? (bare ? `http://${bare}` : null);
}
