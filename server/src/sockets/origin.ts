import type { IncomingMessage } from "node:http";

export interface OriginPolicy {
  readonly publicUrl: string | null;
  readonly trustProxy: boolean;
}

/** A browser may connect only from our own pages. Programs send no origin. */
export function isAllowedOrigin({ headers, url }: IncomingMessage, { publicUrl, trustProxy }: OriginPolicy): boolean {
  // JSONP is read through a script tag, which any site can use, and which sends no origin.
  if (new URL(url ?? "", "http://localhost").searchParams.has("j")) return false;
  if (headers.origin === undefined) return !["cross-site", "same-site"].includes(headers["sec-fetch-site"] ?? "");
  if (!URL.canParse(headers.origin)) return false;
  const { host, origin } = new URL(headers.origin);
  return host === headers.host || origin === publicUrl || (trustProxy && host === headers["x-forwarded-host"]);
}
