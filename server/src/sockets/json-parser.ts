import { Decoder, type Packet } from "socket.io-parser";

/** Socket.IO's wire format, without its search of every payload for binary data: this server sends none. */
class Encoder {
  encode({ type, nsp, id, data }: Packet): string[] {
    return [`${type}${nsp === "/" ? "" : `${nsp},`}${id ?? ""}${data === undefined ? "" : JSON.stringify(data)}`];
  }
}

export const JSON_PARSER = { Encoder, Decoder };
