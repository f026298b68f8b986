import type { Ack } from "@bvs/shared/protocol/errors";
import type { Answers, Events, Payload, RequestName } from "@bvs/shared/protocol/socket";
import type { Cancel } from "@bvs/shared/time";

export interface TransportEvents extends Events {
  /** A new connection, which is subscribed to nothing. */
  connect: undefined;
}

/** A line to the server that may lose, repeat or delay anything. */
export interface Transport {
  readonly connected: boolean;
  /** Calls `answer` later, or never. */
  request<Name extends RequestName>(
    name: Name,
    payload: Payload<Name>,
    answer: (ack: Ack<Answers[Name]>) => void,
  ): void;
  on<Name extends keyof TransportEvents>(name: Name, listener: (event: TransportEvents[Name]) => void): Cancel;
}
