import type { Verdict } from "@bvs/shared/protocol/errors";
import { fail, ok } from "@bvs/shared/result";
import { verbatim } from "../translation/verbatim.ts";
import { token } from "./identity.ts";

export const PATIENCE_MS = 10_000;
export const UNREACHABLE = fail("unavailable", "The server cannot be reached. Check your connection and try again.");

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** Calls a route under /api as the current player. Files go and come as blobs, and all else as JSON. */
export async function api<T>(method: Method, path: string, body?: object, headers?: object): Promise<Verdict<T>> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), PATIENCE_MS);
  try {
    const response = await fetch(`/api${path}`, {
      method,
      headers: {
        ...headers,
        ...(body && { "Content-Type": body instanceof Blob ? "application/octet-stream" : "application/json" }),
        ...(token.value && { Authorization: `Bearer ${token.value}` }),
      },
      body: body instanceof Blob ? body : body && JSON.stringify(body),
      signal: request.signal,
    });
    const answer = await (response.headers.get("Content-Type")?.startsWith("text/csv")
      ? response.blob()
      : response.json());
    verbatim.learn(answer);
    if (response.ok) return ok(answer);
    // An error in any other shape comes from a proxy on the way.
    return answer.error?.message ? { ok: false, error: answer.error } : UNREACHABLE;
  } catch {
    return UNREACHABLE;
  } finally {
    clearTimeout(timer);
  }
}

/** For a change to a tournament, whose whole state would otherwise be the answer. */
export function command<T>(method: Method, path: string, body?: object): Promise<Verdict<T>> {
  return api(method, path, body, { Prefer: "return=minimal" });
}
