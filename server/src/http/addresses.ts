import { type AddressInfo, isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { isLoopbackName } from "@bvs/shared/protocol/address";
import type { Request } from "express";

export interface Addresses {
  /** For a browser on this machine. */
  readonly url: string;
  /** For other devices; null if none can reach the server. */
  readonly networkUrl: string | null;
}

const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vbox|virtualbox|vmware|utun|tun|tap|wg|tailscale|zt|bridge)/i;

export function addressesOf({ address, port }: AddressInfo): Addresses {
  const urlFor = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  if (address === "::" || address === "0.0.0.0") {
    const host = networkHost(networkInterfaces());
    return { url: urlFor("localhost"), networkUrl: host && urlFor(host) };
  }
  const isLoopback = address === "::1" || address.startsWith("127.");
  return { url: urlFor(address), networkUrl: isLoopback ? null : urlFor(address) };
}

/** This machine's likeliest address on the room's network: a real adapter before a container's or a tunnel's. */
export function networkHost(interfaces: ReturnType<typeof networkInterfaces>): string | null {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal, address }) => family === "IPv4" && !internal && !address.startsWith("169.254."))
      .map(({ address }) => ({ address, virtual: VIRTUAL_INTERFACE.test(name) })),
  );
  return (candidates.find(({ virtual }) => !virtual) ?? candidates[0])?.address ?? null;
}

/** The address by which the request came, unless that would mean each reader's own machine. */
export function originForLinks({ protocol, host, hostname }: Request, { url, networkUrl }: Addresses): string {
  const origin = `${protocol}://${host}`;
  if (!URL.canParse(origin)) return networkUrl ?? url;
  return (isLoopbackName(hostname) && networkUrl) || new URL(origin).origin;
}
