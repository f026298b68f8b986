import { replay } from "@bvs/shared/game/history";
import { otherRole, ROLES } from "@bvs/shared/game/rules";
import * as library from "@bvs/shared/library";
import { unnumbered } from "@bvs/shared/puzzles/numbering";
import { par } from "@bvs/shared/theory/par";
import { expect, test } from "vitest";
import { BANK, puzzlesOf } from "../deals/bank.ts";
import { seenChange } from "../store/puzzle-store.ts";
import { recipesMove, solversMove } from "../testing/deals.ts";
import { newPlayer, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

const offPar = (role) => BANK.find((puzzle) => puzzle.role === role && puzzle.goal !== par(puzzle.rules));
const dealIn = ({ rules, moves, start }) =>
  BANK.find(
    (puzzle) =>
      String([puzzle.rules.size, puzzle.rules.alpha, JSON.stringify(puzzle.moves)]) ===
      String([rules.size, rules.alpha, JSON.stringify(moves.slice(0, start))]),
  );

test.each(ROLES)("a game dealt with %s to move is judged, listed and recorded by the deal's par", async (role) => {
  const { id: deal, rules, moves, goal, level } = offPar(role);
  const { id, builder, scheduler } = await seatTwo(await testServer(), { rules: undefined, deal: { id: deal } });
  const dealt = { rules, start: moves.length, par: goal };
  expect(await builder.watch(id)).toMatchObject({ ...dealt, moves, deal: { level } });
  const [game] = await Promise.all([builder, scheduler].map((player) => player.playOut(id, solversMove)));
  expect(game).toMatchObject({ score: goal, result: { winner: null, reason: "played" } });
  expect((await builder.call("GET /api/players/me/games")).body.games).toMatchObject([dealt]);

  const record = (await builder.call(`GET /api/games/${id}/record`)).body;
  expect(record).toEqual({ format: "bvs-game/1", rules, moves: game.moves, start: moves.length });
  const nearlyOver = library.parseRecord({ ...record, moves: game.moves.slice(0, -1) }).value;
  const over = library.play(nearlyOver, game.moves.at(-1)).value;
  expect([library.makeRecord(over), library.outcome(over)]).toEqual([record, game.result]);
});

test.each(ROLES)("with %s to move, clocks and claims wait until both have made a move of their own", async (role) => {
  const server = await testServer({ manualTime: true });
  const clock = { initialSeconds: 10, incrementSeconds: 0 };
  const deal = { id: offPar(role).id };
  const [timed, left] = await Promise.all([1, 2].map(() => seatTwo(server, { rules: undefined, deal, clock })));
  const running = [];
  for (const mover of [role, otherRole(role)]) {
    const game = await timed[mover].watch(timed.id);
    running.push(game.clock.running);
    await timed[mover].must("game:move", { id: timed.id, ply: game.moves.length, servers: solversMove(game) });
  }
  expect([...running, (await timed.builder.watch(timed.id)).clock.running]).toEqual([null, null, role]);

  await left[role].must("game:unwatch", { id: left.id });
  await server.time.advance(61_000);
  await left[otherRole(role)].must("game:claim", { id: left.id });
  expect((await left.builder.watch(left.id)).status).toBe("aborted");
});

test("a match swaps the hard side and the numbers, and its rematches are new to both and keep the score", async () => {
  const server = await testServer();
  const {
    id,
    builder: bea,
    scheduler: sam,
  } = await seatTwo(server, { rules: undefined, deal: { level: 2 }, match: true });
  const first = await bea.watch(id);
  const [fresh, ...others] = puzzlesOf(2).filter((puzzle) => puzzle !== dealIn(first));
  await Promise.all(
    others.map((puzzle, index) => server.store.commit(seenChange([[bea, sam][index % 2].id], puzzle.id))),
  );
  const play = async (game) => (await Promise.all([bea.playOut(game, solversMove), sam.playOut(game, recipesMove)]))[0];

  const second = await play((await play(id)).next);
  const [one, two] = [first, second].map(({ rules, moves, start }) => replay(rules, moves.slice(0, start)));
  expect(two.moves).not.toEqual(one.moves);
  expect([unnumbered(two), second.par, second.series]).toEqual([unnumbered(one), first.par, null]);
  expect(second.match.result.winner).toBe(1);

  for (const player of [bea, sam]) await player.must("game:rematch", { id: second.id });
  const rematch = await bea.watch((await bea.watch(second.id)).next);
  expect(dealIn(rematch)).toBe(fresh);
  expect(rematch).toMatchObject({
    par: fresh.goal,
    players: { builder: { id: bea.id } },
    series: { builder: 1, scheduler: 0 },
  });
  const leg = await play(rematch.id);
  expect(leg.series).toEqual({ builder: 1, scheduler: 0 });
  expect((await play(leg.next)).series).toEqual({ scheduler: 2, builder: 0 });
});

test.each(ROLES)("against perfect, a %s is dealt the hard side, in the rematch too", async (role) => {
  const pat = await newPlayer(await testServer(), "Pat");
  const { game } = await pat.must("game:create", { deal: { level: 3 }, role, opponent: "perfect" });
  expect((await pat.playOut(game.id, recipesMove)).result.winner).toBe(otherRole(role));
  await pat.must("game:rematch", { id: game.id });
  const next = await pat.watch((await pat.watch(game.id)).next);
  expect([game, next].map(dealIn)).toMatchObject(Array(2).fill({ role, level: 3 }));
  expect(dealIn(next)).not.toBe(dealIn(game));
});

test("a deal that makes no sense is refused with the cause", async () => {
  const pat = await newPlayer(await testServer(), "Pat");
  for (const [request, cause] of [
    [{}, /"rules" or a "deal"/],
    [{ deal: { level: 1 }, rules: { size: 3, alpha: 2 } }, /"rules" or a "deal"/],
    [{ deal: { level: 4 } }, /1, 2/],
    [{ deal: { level: 1, id: BANK[0].id } }, /A deal is/],
    [{ deal: { id: "take-one-back" } }, /No puzzle/],
  ])
    expect((await pat.ask("game:create", { role: "builder", ...request })).error.message).toMatch(cause);
});
