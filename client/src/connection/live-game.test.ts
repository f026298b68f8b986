import { fail } from "@bvs/shared/result";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { absentMs, remainingMs } from "./known-game.ts";
import { LiveGame, SILENCE_MS } from "./live-game.ts";

const id = "game-1";
const MOVES = [[1, 2, 3], [1, 2], [1, 2], [2], [1, 3], [3]];

function snapshot(plies, changes = {}) {
  return {
    id,
    rules: { size: 3, alpha: 2 },
    status: "playing",
    moves: MOVES.slice(0, plies),
    clock: null,
    match: null,
    next: null,
    absentMs: { builder: null, scheduler: null },
    ...changes,
  };
}

function clock(builder, scheduler, running) {
  return { initialSeconds: 60, incrementSeconds: 0, remainingMs: { builder, scheduler }, running };
}

/** A page whose line to the server is worked by the test. */
function open({ kept = null, connected = true } = {}) {
  const listeners = new Map();
  const requests = [];
  const transport = {
    connected,
    request: (name, payload, answer) => requests.push({ name, payload, answer }),
    on(name, listener) {
      listeners.set(name, listener);
      return () => listeners.delete(name);
    },
  };
  const time = {
    now: () => performance.now(),
    after(ms, action) {
      const timer = setTimeout(action, ms);
      return () => clearTimeout(timer);
    },
  };
  const outbox = { read: () => kept, write: (move) => (kept = move) };
  const onChange = vi.fn();
  const live = new LiveGame({ id, transport, time, outbox, onChange });
  const sent = (name) => requests.filter((request) => request.name === `game:${name}`);
  const emit = (name, event) => listeners.get(name)?.(event);
  return {
    live,
    transport,
    outbox,
    sent,
    emit,
    shown: () => onChange.mock.lastCall?.[0].shown?.moves,
    moved: (ply, extra) => emit("game:moved", { id, ply, servers: MOVES[ply], ...extra }),
    answerWatch: (game) => sent("watch").at(-1).answer({ ok: true, game }),
  };
}

function watching(plies, changes) {
  const page = open();
  page.answerWatch(snapshot(plies, changes));
  return page;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe("following a game", () => {
  it("applies consecutive plies once each, and none of another game", () => {
    const page = watching(0);
    for (const ply of [0, 0, 1, 0]) page.moved(ply);
    page.moved(2, { id: "other" });
    page.emit("game:changed", { game: snapshot(5, { id: "other" }) });
    expect(page.shown()).toEqual(MOVES.slice(0, 2));
    expect(page.live.state.known.game.score).toBe(1);
    expect(page.sent("watch")).toHaveLength(1);
  });

  it("asks once for a snapshot at a gap, and again if moves overtook the answer", () => {
    const page = watching(0);
    page.moved(1);
    page.moved(2);
    expect(page.shown()).toEqual([]);
    expect(page.sent("watch")).toHaveLength(2);
    page.answerWatch(snapshot(2));
    page.answerWatch(snapshot(3));
    expect(page.shown()).toEqual(MOVES.slice(0, 3));
    expect(page.sent("watch")).toHaveLength(3);
  });

  it("asks for a snapshot when a game that it thought was waiting has a move", () => {
    const page = watching(0, { status: "waiting" });
    page.moved(0);
    page.answerWatch(snapshot(1));
    expect(page.live.state.known.game).toMatchObject({ status: "playing", moves: [MOVES[0]] });
  });

  it("asks for a snapshot on every connect, and sends nothing while offline", () => {
    const page = open({ connected: false });
    vi.advanceTimersByTime(60_000);
    expect(page.sent("watch")).toHaveLength(0);
    page.transport.connected = true;
    for (const plies of [1, 4]) {
      page.emit("connect");
      page.answerWatch(snapshot(plies));
      expect(page.shown()).toHaveLength(plies);
    }
    expect(page.sent("watch")).toHaveLength(2);
  });

  it.each([
    ["fewer moves", snapshot(3), snapshot(2)],
    ["a game not yet started", snapshot(0), snapshot(0, { status: "waiting" })],
    ["a game not yet resigned", snapshot(2, { status: "finished" }), snapshot(2)],
    ["no rematch yet", snapshot(6, { status: "finished", next: "game-2" }), snapshot(6, { status: "finished" })],
  ])("ignores an older snapshot: %s", (_, newer, older) => {
    const page = open();
    page.emit("game:changed", { game: newer });
    page.emit("game:updated", { game: older });
    page.answerWatch(older);
    expect(page.live.state.known.game).toEqual(newer);
  });

  it("notices a lost last event by the silence, and rests once the game is over", () => {
    const page = watching(5);
    vi.advanceTimersByTime(SILENCE_MS);
    page.answerWatch(snapshot(6, { status: "finished" }));
    expect(page.live.state.known.game.status).toBe("finished");
    expect(vi.getTimerCount()).toBe(0);
  });

  it("gives up on a game that does not exist", () => {
    const page = open();
    page.sent("watch")[0].answer(fail("not-found", "No such game."));
    expect(page.live.state.refusal.code).toBe("not-found");
    expect(vi.getTimerCount()).toBe(0);
  });

  it("runs clocks and absences from when they were heard", () => {
    const page = watching(2, { clock: clock(60_000, 60_000, "builder"), absentMs: { builder: null, scheduler: 500 } });
    vi.advanceTimersByTime(2000);
    page.moved(2, { clock: clock(58_000, 60_000, "scheduler") });
    const { known } = page.live.state;
    const now = performance.now() + 1500;
    expect([remainingMs(known, "builder", now), remainingMs(known, "scheduler", now)]).toEqual([58_000, 58_500]);
    expect(remainingMs(known, "scheduler", now + 600_000)).toBe(0);
    expect([absentMs(known, "builder", now), absentMs(known, "scheduler", now)]).toEqual([null, 4000]);
  });
});

describe("my move", () => {
  it("shows at once, and is known only once acknowledged", () => {
    const page = watching(1);
    page.live.move([2, 1]);
    page.live.move([3]);
    expect(page.shown()).toEqual(MOVES.slice(0, 2));
    expect(page.live.state.known.game.moves).toHaveLength(1);
    expect(page.sent("move").map(({ payload }) => payload)).toEqual([{ id, ply: 1, servers: [2, 1] }]);
    page.sent("move")[0].answer({ ok: true });
    expect(page.live.state).toMatchObject({ pending: null, known: { game: { moves: MOVES.slice(0, 2) } } });
    expect(page.outbox.read()).toBeNull();
  });

  it("survives a reload, and is sent again if the server lacks it", () => {
    const before = watching(1);
    before.live.move(MOVES[1]);
    before.live.close();
    const page = open({ kept: before.outbox.read() });
    page.answerWatch(snapshot(1));
    expect(page.shown()).toEqual(MOVES.slice(0, 2));
    expect(page.sent("move")[0].payload).toEqual({ id, ply: 1, servers: MOVES[1] });
  });

  it("is done when a snapshot has it, although its answer was lost", () => {
    const page = watching(1);
    page.live.move([2, 1]);
    page.emit("connect");
    page.answerWatch(snapshot(3));
    vi.advanceTimersByTime(20_000);
    expect(page.live.state).toMatchObject({ pending: null, lostMove: null });
    expect(page.sent("move")).toHaveLength(1);
  });

  it("is taken back with the server's reason when refused", () => {
    const page = watching(1);
    page.live.move([3]);
    page.sent("move")[0].answer(fail("not-a-player", "You have no seat."));
    expect(page.live.state).toMatchObject({ pending: null, lostMove: "You have no seat." });
    expect(page.shown()).toEqual([MOVES[0]]);
    expect(page.sent("watch")).toHaveLength(2);
  });

  it.each([
    [/another tab/, snapshot(2)],
    [/game ended/, snapshot(1, { status: "finished" })],
  ])("is never lost without a word: %s", (reason, game) => {
    const page = watching(1);
    page.live.move([3]);
    page.emit("game:changed", { game });
    expect(page.live.state.lostMove).toMatch(reason);
    expect(page.shown()).toEqual(game.moves);
    expect(page.outbox.read()).toBeNull();
  });
});

describe.each(["watch", "move"])("a %s request", (name) => {
  function requested() {
    if (name === "watch") return open();
    const page = watching(0);
    page.live.move(MOVES[0]);
    return page;
  }

  it("is sent again when it gets no answer, and a late answer still counts", () => {
    const page = requested();
    vi.advanceTimersByTime(4000);
    expect(page.sent(name)).toHaveLength(2);
    page.sent(name)[0].answer({ ok: true, game: snapshot(1) });
    vi.advanceTimersByTime(20_000);
    expect(page.sent(name)).toHaveLength(2);
    expect(page.live.state.known.game.moves).toEqual([MOVES[0]]);
  });

  it.each(["unavailable", "rate-limited"])("backs off while %s", (code) => {
    const page = requested();
    const waits = [1, 2, 3, 4, 5, 6].map(() => {
      const start = performance.now();
      page.sent(name).at(-1).answer(fail(code, "Later."));
      vi.advanceTimersToNextTimer();
      return performance.now() - start;
    });
    expect(waits).toEqual([500, 1000, 2000, 4000, 8000, 8000]);
    expect(page.sent(name)).toHaveLength(7);
    expect(page.live.state).toMatchObject({ lostMove: null, refusal: null });
  });

  it("ends when the page is left", () => {
    const page = requested();
    const { state } = page.live;
    page.live.close();
    page.sent(name)[0].answer({ ok: true, game: snapshot(1) });
    page.emit("game:changed", { game: snapshot(2) });
    expect(page.live.state).toBe(state);
    expect(page.sent("unwatch")).toHaveLength(1);
    expect(vi.getTimerCount()).toBe(0);
  });
});
