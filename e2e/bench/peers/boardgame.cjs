// boardgame.io with trivial rules and its in-memory store: as a server when run, and as clients when required.
const PLIES = 36;
const game = {
  name: "bench",
  setup: () => ({ moves: [] }),
  moves: { play: ({ G }, servers) => void G.moves.push(servers) },
  turn: { minMoves: 1, maxMoves: 1 },
  endIf: ({ G }) => G.moves.length === PLIES || undefined,
};

if (require.main === module) {
  const { app } = require("boardgame.io/server").Server({ games: [game], origins: false });
  const http = app.server.listen(0, "127.0.0.1", () =>
    console.log(JSON.stringify({ url: `http://127.0.0.1:${http.address().port}` })),
  );
}

function until(client, condition) {
  return new Promise((resolve) => {
    const unsubscribe = client.subscribe((state) => {
      if (state && condition(state)) queueMicrotask(() => resolve(unsubscribe()));
    });
  });
}

/** Connects two clients, and returns a way to have them play one whole game. */
exports.connectPair = async (url, name) => {
  const { Client } = require("boardgame.io/client");
  const { SocketIO } = require("boardgame.io/multiplayer");
  const socketOpts = { transports: ["websocket"], forceNew: true };
  const clients = ["0", "1"].map((playerID) =>
    Client({ game, matchID: name, playerID, debug: false, multiplayer: SocketIO({ server: url, socketOpts }) }),
  );
  for (const client of clients) {
    client.start();
    await until(client, () => true);
  }
  let games = 0;
  return async (moves) => {
    games++;
    for (const client of clients) {
      client.reset();
      client.updateMatchID(`${name}-${games}`);
      await until(client, ({ G }) => G.moves.length === 0);
    }
    for (const [ply, servers] of moves.entries()) {
      clients[ply % 2].moves.play(servers);
      await until(clients[1 - (ply % 2)], ({ G }) => G.moves.length === ply + 1);
    }
  };
};
