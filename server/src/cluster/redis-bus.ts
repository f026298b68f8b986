import { setTimeout as sleep } from "node:timers/promises";
import { createAdapter } from "@socket.io/redis-adapter";
import { type Command, Redis } from "ioredis";
import type { Logger } from "pino";
import type { Server } from "socket.io";
import { StoreError } from "../store/errors.ts";
import { withoutSecrets } from "../store/postgres.ts";
import type { Cluster, Hints } from "./cluster.ts";

const RETRY_MS = 300;
const PATIENCE_MS = 10_000;

/** The adapter never waits for its commands, so one that failed would end the process. */
class ForgivingRedis extends Redis {
  override sendCommand(command: Command, ...rest: [Parameters<Redis["sendCommand"]>[1]?]): unknown {
    command.promise.catch(() => {});
    return super.sendCommand(command, ...rest);
  }
}

export interface RedisBus {
  attach(io: Server, cluster: Cluster, log: Logger): void;
  close(): void;
}

/** `channel` keeps apart the servers of different databases that share one Redis. */
export async function openRedisBus(url: string, channel: string): Promise<RedisBus> {
  const options = { lazyConnect: true, maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS };
  const clients = [new ForgivingRedis(url, options), new ForgivingRedis(url, options)] as const;
  const isUp = (): boolean => clients.every(({ status }) => status === "ready");
  const close = (): void => {
    for (const client of clients) client.disconnect();
  };

  let cause = "no answer";
  for (const client of clients) {
    client.on("error", ({ message, code }: NodeJS.ErrnoException) => {
      cause = message || code || cause;
    });
  }
  const silence = sleep(PATIENCE_MS, null, { ref: false }).then(() => Promise.reject(new Error(cause)));
  await Promise.race([Promise.all(clients.map((client) => client.connect())), silence]).catch(() => {
    close();
    throw new StoreError(`Cannot use Redis at ${withoutSecrets(url)} (${cause}). Check --redis-url.`);
  });

  return {
    close,
    attach(io, cluster, log): void {
      io.adapter(createAdapter(...clients, { key: `bvs:${channel}` }));
      io.on("hints", (hints: Hints) => cluster.hear(hints));
      cluster.connect({ isUp, publish: (hints) => void io.serverSideEmit("hints", hints) });
      const [, listener] = clients;
      const warnOnce = (): unknown =>
        listener.once("reconnecting", () => log.warn("Redis is down; moves between servers will be slow"));
      listener.on("ready", () => {
        log.warn("Redis is back");
        warnOnce();
      });
      warnOnce();
    },
  };
}
