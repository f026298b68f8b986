import { EventEmitter } from "node:events";
import type { Ack } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Answers, Payload, RequestName } from "@bvs/shared/protocol/socket";
import type { Cancel } from "@bvs/shared/time";
import type { Transport, TransportEvents } from "../../client/src/connection/transport.ts";
import type { Peer } from "../../server/src/players/peers.ts";
import type { Host, Process } from "./host.ts";
import type { Weather } from "./weather.ts";

interface Connection {
  readonly process: Process;
  readonly peer: Peer;
}

/** One device's bad connection to the host. */
export class Line implements Transport {
  /** Every move that the server acknowledged, whether or not the answer arrived. */
  readonly acknowledged: Payload<"game:move">[] = [];
  private connection: Connection | null = null;
  private readonly events = new EventEmitter();
  private readonly sent = new Set<string>();
  private hasSnapshot = false;

  constructor(
    private readonly playerId: PlayerId | null,
    private readonly host: Host,
    private readonly weather: Weather,
  ) {
    this.connect();
  }

  get connected(): boolean {
    return this.connection !== null;
  }

  on<Name extends keyof TransportEvents>(name: Name, listener: (event: TransportEvents[Name]) => void): Cancel {
    this.events.on(name, listener);
    return () => this.events.off(name, listener);
  }

  request<Name extends RequestName>(
    name: Name,
    payload: Payload<Name>,
    answer: (ack: Ack<Answers[Name]>) => void,
  ): void {
    const { connection } = this;
    if (!connection || this.isSabotaged(name, payload)) return;
    this.carry(connection, async () => {
      const ack = await connection.process.dispatch(connection.peer, name, payload);
      if (ack.ok && name === "game:move") this.acknowledged.push(payload as Payload<"game:move">);
      this.carry(connection, () => {
        this.hasSnapshot ||= ack.ok && name === "game:watch";
        answer(ack as Ack<Answers[Name]>);
      });
    });
  }

  /** Breaks the connection, with whatever is on its way, and makes a new one later. */
  cut(): void {
    const { connection } = this;
    if (!connection) return;
    this.connection = null;
    if (connection.process === this.host.process) void connection.process.services.games.leave(connection.peer);
    this.weather.time.after(this.weather.between(100, 4000), () => this.connect());
  }

  private connect(): void {
    const { process } = this.host;
    if (!process) {
      this.weather.time.after(500, () => this.connect());
      return;
    }
    const send: Peer["send"] = (name, payload) => this.carry(connection, () => this.events.emit(name, payload));
    const connection = { process, peer: { playerId: this.playerId, send } };
    this.connection = connection;
    this.events.emit("connect");
  }

  private carry(connection: Connection, deliver: () => void): void {
    this.weather.carry(() => this.connection === connection && deliver());
  }

  private isSabotaged(name: RequestName, payload: object): boolean {
    const { sabotage } = this.weather;
    if (sabotage === "resync") return name === "game:watch" && this.hasSnapshot;
    if (sabotage !== "resend" || name !== "game:move") return false;
    const isResend = this.sent.has(JSON.stringify(payload));
    this.sent.add(JSON.stringify(payload));
    return isResend;
  }
}
