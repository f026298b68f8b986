import { lastOffer, type Position, turn } from "@bvs/shared/game/position";
import { capacity, type Move, type Server, serverCount } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";

// A selection is a move in the order in which its servers were picked.

export function pickable(position: Position): Move {
  return turn(position) === "builder" ? range(1, serverCount(position.rules)) : lastOffer(position);
}

export function toggled(position: Position, selection: Move, server: Server): Move {
  return swept(position, selection, server, server);
}

/** Gives every server from `anchor` to `end` the opposite of the anchor's state. Past α, the oldest pick makes way. */
export function swept(position: Position, selection: Move, anchor: Server, end: Server): Move {
  const upwards = range(Math.min(anchor, end), Math.max(anchor, end));
  const allowed = pickable(position);
  const span = (anchor <= end ? upwards : upwards.reverse()).filter((server) => allowed.includes(server));
  const others = selection.filter((server) => !span.includes(server));
  if (selection.includes(anchor)) return others;
  const most = turn(position) === "builder" ? allowed.length : capacity(position.rules.alpha);
  return [...others, ...span.slice(0, most)].slice(-most);
}
