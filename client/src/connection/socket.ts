import type { Ack, Verdict } from "@bvs/shared/protocol/errors";
import type { Answers, Hello, Payload, RequestName } from "@bvs/shared/protocol/socket";
import { ok } from "@bvs/shared/result";
import type { Cancel } from "@bvs/shared/time";
import { effect, signal } from "@preact/signals";
import { io } from "socket.io-client";
import { verbatim } from "../translation/verbatim.ts";
import { PATIENCE_MS, UNREACHABLE } from "./api.ts";
import { token } from "./identity.ts";
import { backOffMs } from "./insist.ts";
import type { Transport } from "./transport.ts";
import { onWake } from "./wake.ts";

export const connected = signal(false);
/** The server's latest greeting. */
export const hello = signal<Hello | null>(null);
/** Why the server turned the last connection away, if it did. */
export const turnedAway = signal<string | null>(null);

// The default transports start with polling, which works where a proxy refuses websockets.
const socket = io({ autoConnect: false, reconnectionDelay: 500, reconnectionDelayMax: 3000 });

export const transport: Transport = {
  get connected(): boolean {
    return socket.connected;
  },
  request(name, payload, answer): void {
    const connection = socket.id;
    socket
      .timeout(PATIENCE_MS)
      .emit<string>(name, payload, (error: Error | null, ack: Parameters<typeof answer>[0]) => {
        verbatim.learn(ack);
        answer(error ? UNREACHABLE : ack);
        // A dead line can look open until the next ping is missed, which is much later than this.
        if (error && socket.connected && socket.id === connection) reconnect();
      });
  },
  on(name, listener): Cancel {
    socket.on<string>(name, listener);
    return () => socket.off<string>(name, listener);
  },
};

/** Sends a request once, as soon as there is a connection, and gives up after a while. */
export async function ask<Name extends RequestName>(
  name: Name,
  payload: Payload<Name>,
): Promise<Verdict<Answers[Name]>> {
  const ack = await new Promise<Ack<Answers[Name]>>((resolve) => transport.request(name, payload, resolve));
  return ack.ok ? ok(ack) : ack;
}

function reconnect(): void {
  socket.disconnect().connect();
}

/** Keeps the page connected, as whoever the current player is, for as long as it is open. */
export function stayConnected(): void {
  let dismissals = 0;
  let retry: number | undefined;

  // Socket.IO reconnects by itself, except when it was the server that refused or closed the connection.
  function retryLater(): void {
    clearTimeout(retry);
    retry = window.setTimeout(() => socket.active || socket.connect(), backOffMs(dismissals++));
  }

  socket.onAny((_name, event) => verbatim.learn(event));
  socket.on("connect", () => {
    connected.value = true;
    turnedAway.value = null;
    dismissals = 0;
  });
  socket.on("disconnect", (reason) => {
    connected.value = false;
    if (reason === "io server disconnect") retryLater();
  });
  socket.on("connect_error", ({ message }) => {
    if (socket.active) return;
    turnedAway.value = message;
    retryLater();
  });
  transport.on("server:hello", (greeting) => {
    hello.value = greeting;
  });

  effect(() => {
    socket.auth = { token: token.value };
    reconnect();
  });
  onWake(() => socket.connected || reconnect());
}
