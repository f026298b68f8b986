// This stack's floor: socket.io passing moves on, with no rules and no store.
import { createServer } from "node:http";
import { Server } from "socket.io";

const http = createServer();
let games = 0;
new Server(http).on("connection", (socket) => {
  const seat = (id, answer) => {
    socket.join(id);
    answer({ ok: true, game: { id } });
  };
  socket.on("game:create", (_, answer) => seat(String(++games), answer));
  socket.on("game:join", ({ id }, answer) => seat(id, answer));
  socket.on("game:move", (move, answer) => {
    socket.to(move.id).emit("game:moved", move);
    answer({ ok: true });
  });
});
http.listen(0, "127.0.0.1", () => console.log(JSON.stringify({ url: `http://127.0.0.1:${http.address().port}` })));
