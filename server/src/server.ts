import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Request } from "express";
import type { RedisBus } from "./cluster/redis-bus.ts";
import { type Addresses, addressesOf, originForLinks } from "./http/addresses.ts";
import { makeApp } from "./http/app.ts";
import { loadClient } from "./http/client.ts";
import { NO_METRICS, prometheusMetrics } from "./runtime/metrics.ts";
import { type ServiceOptions, type Services, startServices } from "./services.ts";
import { openGateway } from "./sockets/gateway.ts";

export interface ServerOptions extends ServiceOptions {
  readonly port: number;
  /** Undefined for every interface. */
  readonly host: string | undefined;
  readonly publicUrl: string | null;
  readonly trustProxy: boolean;
  readonly metricsToken: string | null;
  readonly clientFolder: string;
  readonly redis?: RedisBus;
}

export interface RunningServer extends Addresses {
  readonly services: Services;
  /** Closes every connection, finishes the writes under way, and closes the store. */
  stop(): Promise<void>;
}

/** How long a stop waits for connections to close by themselves. */
const STOP_GRACE_MS = 1000;

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const services = await startServices(options);
  const client = loadClient(options.clientFolder);
  const metrics = options.metricsToken === null ? NO_METRICS : prometheusMetrics();
  const linkOrigin = (request: Request): string => options.publicUrl ?? originForLinks(request, addresses);
  const http = createServer(makeApp(services, metrics, { ...options, client, linkOrigin }));
  try {
    await once(http.listen({ port: options.port, host: options.host, backlog: 4096 }), "listening");
  } catch (error) {
    services.stop();
    options.redis?.close();
    await options.store.close();
    throw error;
  }

  const addresses = addressesOf(http.address() as AddressInfo);
  const hello = {
    build: client.build,
    publicUrl: options.publicUrl ?? addresses.networkUrl,
    publicUrlIsSet: options.publicUrl !== null,
  };
  const io = openGateway(http, services, metrics, { ...options, hello });
  options.redis?.attach(services.cluster, services.environment.log);
  metrics.gauge("bvs_sockets", "Open socket connections", () => io.engine.clientsCount);
  metrics.gauge("bvs_rooms", "Games in memory", () => services.gameCache.size);

  async function stop(): Promise<void> {
    services.stop();
    // A phone that has dropped off the network never answers the closing handshake.
    await Promise.race([io.close(), new Promise((resolve) => setTimeout(resolve, STOP_GRACE_MS).unref())]);
    http.closeAllConnections();
    options.redis?.close();
    await services.uptime.beat().catch((err) => services.environment.log.warn({ err }, "last heartbeat failed"));
    await options.store.close();
  }

  return { ...addresses, services, stop };
}
