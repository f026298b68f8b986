import type { IncomingHttpHeaders } from "node:http";

export interface OriginPolicy {
  readonly publicUrl: string | null;
  readonly trustProxy: boolean;
}

/** A browser may connect only from our own pages. Programs send no origin. */
export function isAllowedOrigin(headers: IncomingHttpHeaders, { publicUrl, trustProxy }: OriginPolicy): boolean {
  if (headers.origin === undefined) return true;
  if (!URL.canParse(headers.origin)) return false;
  const { host, origin } = new URL(headers.origin);
  return host === headers.host || origin === publicUrl || (trustProxy && host === headers["x-forwarded-host"]);
}
