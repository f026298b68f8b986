import { range } from "@bvs/shared/lists";
import type { Game } from "@bvs/shared/protocol/game";
import type { Tournament } from "@bvs/shared/protocol/tournament";
import { type HttpAnswer, newPlayer, type Reachable, type TestClient } from "./test-client.ts";

/** A host and a tournament, with its students as real sockets. */
export class TestClass {
  readonly students: TestClient[] = [];

  private constructor(
    private readonly server: Reachable,
    public host: TestClient,
    readonly id: string,
    readonly code: string,
  ) {}

  static async open(server: Reachable, students: number, body: object = {}): Promise<TestClass> {
    const host = await newPlayer(server, "Teacher");
    const made = await host.call("POST /api/tournaments", {
      name: "Algorithms",
      format: "swiss",
      rules: { size: 2, alpha: 2 },
      ...body,
    });
    const { id, code } = tournamentIn(made);
    const room = new TestClass(server, host, id, code);
    for (const number of range(1, students)) await room.admit(`Student ${number}`);
    return room;
  }

  async admit(name: string, body: object = {}, server: Reachable = this.server): Promise<TestClient> {
    const student = await newPlayer(server, name);
    tournamentIn(await student.call("POST /api/tournaments/join", { code: this.code, ...body }));
    this.students.push(student);
    return student;
  }

  /** `route` is a method and a path under the tournament, such as "POST /rounds". */
  call(route: string, body?: unknown, caller: TestClient = this.host): Promise<HttpAnswer> {
    const [method, path = ""] = route.split(" ");
    return caller.call(`${method} /api/tournaments/${this.id}${path}`, body);
  }

  /** For a call that must succeed. */
  async must(route: string, body?: unknown): Promise<Tournament> {
    return tournamentIn(await this.call(route, body));
  }

  student(id: string): TestClient {
    return this.students.find((student) => student.id === id) as TestClient;
  }

  /** Plays both games of each open match of the latest round. Whoever is `lazy` assigns nothing, and so loses. */
  async playRound(lazy: readonly TestClient[] = []): Promise<Tournament> {
    const open = (await this.must("GET")).rounds.at(-1)?.matches.filter(({ points }) => !points) ?? [];
    const playMatch = async (id: string | null | undefined, players: readonly TestClient[]): Promise<void> => {
      if (!id) return;
      const scheduler = (await players[0]?.watch(id))?.players.scheduler?.id;
      const [game] = await Promise.all(
        players.map((player) =>
          player.playOut(id, lazy.includes(player) && player.id === scheduler ? () => [] : undefined),
        ),
      );
      await playMatch((game as Game).next, players);
    };
    await Promise.all(
      open.map(({ games, players }) =>
        playMatch(
          games.at(-1),
          players.map((id) => this.student(id)),
        ),
      ),
    );
    return this.must("GET");
  }
}

function tournamentIn({ status, body }: HttpAnswer): Tournament {
  if (status !== 200) throw new Error(`The tournament answered ${status}: ${JSON.stringify(body)}`);
  return (body as { tournament: Tournament }).tournament;
}
