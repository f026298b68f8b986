import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

export interface TcpProxy {
  /** The service's address, by way of the proxy. */
  readonly url: string;
  /** The connections that are open now carry nothing more, and neither end is told. New ones work. */
  silence(): void;
  /** While this is set, so is every new one silent. */
  silencesNew: boolean;
}

/** Stands between a server and a service on loopback, until the test ends. */
export async function tcpProxy(service: string): Promise<TcpProxy> {
  const url = new URL(service);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  const listener = createServer({ allowHalfOpen: true }, (near) => {
    sockets.add(near.on("error", () => {}));
    if (proxy.silencesNew) return;
    const far = connect({ port, host: url.hostname, allowHalfOpen: true, noDelay: true }).on("error", () => {});
    sockets.add(far);
    near.setNoDelay().pipe(far).pipe(near);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = String((listener.address() as AddressInfo).port);
  const proxy: TcpProxy = {
    url: url.href,
    silencesNew: false,
    silence(): void {
      for (const socket of sockets) socket.unpipe();
    },
  };
  return proxy;
}
