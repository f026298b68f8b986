import type { Server as HttpServer } from "node:http";
import type { Ack, Refusal } from "@bvs/shared/protocol/errors";
import type { Player } from "@bvs/shared/protocol/player";
import type { Hello } from "@bvs/shared/protocol/socket";
import { type Failure, fail } from "@bvs/shared/result";
import { Server, type Socket } from "socket.io";
import type { Peer } from "../players/peers.ts";
import type { Metrics } from "../runtime/metrics.ts";
import { UNAVAILABLE } from "../runtime/refusals.ts";
import type { Services } from "../services.ts";
import { JSON_PARSER } from "./json-parser.ts";
import { isAllowedOrigin, type OriginPolicy } from "./origin.ts";
import { dispatcher } from "./requests.ts";

/** A larger message is not read at all: its connection is closed. */
export const MAX_MESSAGE_BYTES = 1_000_000;

const NO_CALLBACK = fail(
  "bad-request",
  "A request needs an acknowledgement callback, so this one was not carried out.",
);

type Acknowledge = (ack: Ack<object>) => void;

export interface GatewayOptions extends OriginPolicy {
  readonly hello: Omit<Hello, "player">;
}

export function openGateway(http: HttpServer, services: Services, metrics: Metrics, options: GatewayOptions): Server {
  const { players, peers, games, lists, limits, entering, screens, studentConnections } = services;
  const { log } = services.environment;
  const dispatch = dispatcher(services);
  const io = new Server(http, {
    serveClient: false,
    parser: JSON_PARSER,
    maxHttpBufferSize: MAX_MESSAGE_BYTES,
    // Notices a phone that dropped off the network within half a minute.
    pingInterval: 15_000,
    pingTimeout: 15_000,
    allowRequest: (request, answer) =>
      answer("Pages of other sites may not connect.", isAllowedOrigin(request, options)),
  });

  async function admit(socket: Socket): Promise<Refusal | null> {
    try {
      const player = await players.authenticate(socket.handshake.auth.token);
      socket.data.player = player;
      const refusal = (player && limits.newSocket(peers.count(player.id)))?.error ?? null;
      if (player?.program && !refusal) await entering.programConnected(player.id);
      return refusal;
    } catch (err) {
      log.error({ err }, "connection failed");
      return UNAVAILABLE.error;
    }
  }

  io.use(async (socket, next) => {
    const refusal = await admit(socket);
    next(refusal ? Object.assign(new Error(refusal.message), { data: refusal }) : undefined);
  });

  io.on("connection", (socket) => {
    const player: Player | null = socket.data.player;
    // The request that opened the connection would otherwise be kept for as long as it lasts.
    Object.assign(socket.conn, { request: null });
    socket.handshake.headers = {};
    const peer: Peer = {
      playerId: player?.id ?? null,
      send: (name, payload) => void socket.emit<string>(name, payload),
    };

    function leave(): void {
      peers.remove(peer);
      studentConnections.remove(peer);
      screens.unwatch(peer);
      games.leave(peer).catch((err) => log.warn({ err }, "could not tell who left"));
    }

    function take(
      name: unknown,
      input: unknown,
      acknowledge: Acknowledge | null,
      limited: Failure<Refusal> | null,
    ): void {
      const startedAt = performance.now();
      function answer(ack: Ack<object>): void {
        acknowledge?.(ack);
        metrics.countRequest(ack.ok ? "ok" : ack.error.code, performance.now() - startedAt);
        // A request that outlived its connection may have subscribed it to something.
        if (socket.disconnected) leave();
      }
      if (!acknowledge) peer.send("server:refused", limited ?? NO_CALLBACK);
      else if (limited) answer(limited);
      else dispatch(peer, name, input).then(answer);
    }

    socket.onAny((name: unknown, ...rest: unknown[]) => {
      const acknowledge = typeof rest.at(-1) === "function" ? (rest.pop() as Acknowledge) : null;
      if (!limits.enabled) take(name, rest[0], acknowledge, null);
      else
        limits.spend("requests", player?.id ?? socket.id).then((limited) => take(name, rest[0], acknowledge, limited));
    });
    socket.on("disconnect", leave);
    peers.add(peer);
    peer.send("server:hello", { ...options.hello, player });
    if (player?.class) studentConnections.add(peer, socket.handshake.auth.token, () => socket.disconnect(true));
    if (player) {
      // A game may have been assigned while the player was away.
      lists.assigned(player.id, services.environment.date()).then(
        (ids) => {
          for (const id of ids) peers.tellAssigned(player.id, id);
        },
        (err) => log.warn({ err }, "could not list assigned games"),
      );
    }
  });

  return io;
}
