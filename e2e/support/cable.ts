import type { Page, WebSocketRoute } from "@playwright/test";

/** A page's line to the server, with faults to order. Fit it before the page opens. */
export class Cable {
  /** How many times the page has sent a move. */
  movesSent = 0;
  /** Resolves once the page has left polling for a websocket. */
  readonly upgraded: Promise<void>;
  private markUpgraded = (): void => {};
  private readonly sockets = new Set<WebSocketRoute>();
  private plugged = true;
  private losesAnswer = false;

  private constructor() {
    this.upgraded = new Promise((resolve) => {
      this.markUpgraded = resolve;
    });
  }

  static async fit(page: Page): Promise<Cable> {
    const cable = new Cable();
    await page.route("**/socket.io/**", (route) => {
      if (!cable.plugged) return route.abort();
      if (route.request().postData()?.includes("game:move")) cable.movesSent++;
      return route.continue();
    });
    await page.routeWebSocket("**/socket.io/**", (socket) => cable.carry(socket));
    return cable;
  }

  async unplug(): Promise<void> {
    this.plugged = false;
    await Promise.all([...this.sockets].map((socket) => socket.close()));
  }

  plugIn(): void {
    this.plugged = true;
  }

  /** The next move gets through, and the line goes dead before its answer does. */
  loseNextAnswer(): void {
    this.losesAnswer = true;
  }

  private carry(socket: WebSocketRoute): void {
    if (!this.plugged) return void socket.close();
    const server = socket.connectToServer();
    let doomed = false;
    this.sockets.add(socket);
    socket.onMessage((message) => {
      if (message === "5") this.markUpgraded();
      if (String(message).includes("game:move")) {
        this.movesSent++;
        doomed = this.losesAnswer;
        this.losesAnswer = false;
      }
      server.send(message);
    });
    server.onMessage((message) => (doomed ? this.unplug() : socket.send(message)));
  }
}
