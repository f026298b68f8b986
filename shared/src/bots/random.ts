import { lastOffer, openServers, type Position, spareTasksLeft, turn } from "../game/position.ts";
import { capacity, type Move, serverCount } from "../game/rules.ts";
import { ascending, range } from "../lists.ts";
import { type Random, randomInt, randomStream, shuffled } from "../random.ts";

export function random(position: Position, seed: number): Move {
  const stream = randomStream(seed, "random", position.moves.length);
  return ascending(turn(position) === "builder" ? randomOffer(position, stream) : randomAssignment(position, stream));
}

function randomOffer(position: Position, stream: Random): Move {
  const servers = shuffled(range(1, serverCount(position.rules)), stream);
  const offer = servers.slice(0, randomInt(stream, 1, servers.length));
  if (spareTasksLeft(position) > 0) return offer;
  const open = new Set(openServers(position));
  return [...new Set([...offer, ...servers.filter((server) => open.has(server)).slice(0, 1)])];
}

function randomAssignment(position: Position, stream: Random): Move {
  const offer = shuffled(lastOffer(position), stream);
  return offer.slice(0, randomInt(stream, 0, Math.min(offer.length, capacity(position.rules.alpha))));
}
