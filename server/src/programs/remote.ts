import { setTimeout as sleep } from "node:timers/promises";
import { type Ack, isPassing, type Verdict } from "@bvs/shared/protocol/errors";
import type { Answers, Payload, RequestName } from "@bvs/shared/protocol/socket";
import { fail, ok } from "@bvs/shared/result";
import { io, type Socket } from "socket.io-client";

const ANSWER_MS = 5000;
const RETRY_MS = 500;

/** One try of a route under /api. */
export async function callOnce<T>(
  url: string,
  token: string | null,
  method: string,
  path: string,
  body?: object,
): Promise<Verdict<T>> {
  try {
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    const answer = (await response.json().catch(() => null)) as
      | (T & { error?: Extract<Verdict<T>, { ok: false }>["error"] })
      | null;
    if (response.ok && answer) return ok(answer);
    return answer?.error?.code
      ? { ok: false, error: answer.error }
      : fail("unavailable", `${url} answered ${response.status}, and not as a Builder vs Scheduler server does.`);
  } catch (error) {
    const { cause, message } = error as Error & { cause?: { code?: string; message: string } };
    return fail("unavailable", `Cannot reach ${url} (${cause?.code ?? cause?.message ?? message}).`);
  }
}

/** A player's line to a server. Every request is safe to repeat, and is repeated until it gets a final answer. */
export class Remote {
  /** Grows with everything that the server says unasked, and with each new connection. */
  news = 0;
  private readonly socket: Socket;
  private isClosed = false;
  private wake = (): void => {};

  constructor(
    private readonly url: string,
    private readonly token: string,
    tell: (text: string) => void,
  ) {
    this.socket = io(url, {
      auth: { token },
      transports: ["websocket", "polling"],
      tryAllTransports: true,
      reconnectionDelay: RETRY_MS,
      reconnectionDelayMax: 2000,
    });
    this.socket.onAny(() => {
      this.news++;
      this.wake();
    });
    this.socket.on(
      "disconnect",
      (reason) => reason === "io client disconnect" || tell("The connection was lost. Reconnecting…"),
    );
  }

  async call<T>(method: string, path: string, body?: object): Promise<Verdict<T>> {
    for (;;) {
      await this.whileOpen();
      const answer = await callOnce<T>(this.url, this.token, method, path, body);
      if (answer.ok || !isPassing(answer.error)) return answer;
      await sleep(RETRY_MS);
    }
  }

  async ask<Name extends RequestName>(name: Name, payload: Payload<Name>): Promise<Verdict<Answers[Name]>> {
    for (;;) {
      await this.whileOpen();
      // Socket.IO gives up when it was the server that refused or closed the connection.
      if (!this.socket.active) this.socket.connect();
      const ack: Ack<Answers[Name]> | null = await this.socket
        .timeout(ANSWER_MS)
        .emitWithAck(name as string, payload)
        .catch(() => null);
      if (ack?.ok) return ok(ack);
      if (ack && !isPassing(ack.error)) return ack;
      await sleep(RETRY_MS);
    }
  }

  /** Waits for news after `seen`, or for a while: news can be lost. */
  async hear(seen: number, ms: number): Promise<void> {
    if (this.news !== seen || this.isClosed) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  close(): void {
    this.isClosed = true;
    this.socket.close();
    this.wake();
  }

  /** Once it is closed this never settles, so that what was under way neither reconnects nor keeps the process alive. */
  private whileOpen(): Promise<void> {
    return this.isClosed ? new Promise(() => {}) : Promise.resolve();
  }
}
