import { pino } from "pino";
import { type Services, startServices } from "../../server/src/services.ts";
import { type Dispatch, dispatcher } from "../../server/src/sockets/requests.ts";
import type { Change, Commit } from "../../server/src/store/committer.ts";
import { Store } from "../../server/src/store/store.ts";
import type { Database } from "../../server/src/store/tables.ts";
import { INLINE_WORKERS } from "../../server/src/testing/inline-workers.ts";
import type { Weather } from "./weather.ts";

const log = pino({ level: "silent" });
const never = (): Promise<never> => new Promise(() => {});

/** The real store, whose appends fail before or after they are stored, or take their time. */
class FaultyStore extends Store {
  dead = false;

  constructor(
    database: Database,
    private readonly weather: Weather,
  ) {
    super(database);
  }

  override async commit(change: Change): Promise<Commit> {
    const { weather } = this;
    await this.dawdle();
    if (weather.strikes(0.05)) {
      if (weather.sabotage === "durability") return "stored";
      throw new Error("The append failed.");
    }
    const commit = await super.commit(change);
    await this.dawdle();
    if (weather.strikes(0.03)) throw new Error("The append was stored, but its answer was lost.");
    return commit;
  }

  /** A crash in this pause ends the process between a write and what follows from it. */
  private async dawdle(): Promise<void> {
    const { weather } = this;
    if (weather.strikes(0.08))
      await new Promise<void>((resolve) => weather.time.after(weather.between(1, 800), resolve));
    if (this.dead) await never();
  }
}

/** One life of the server. */
export interface Process {
  readonly services: Services;
  readonly dispatch: Dispatch;
}

/** The real services on a machine that crashes. Only the database outlives a crash. */
export class Host {
  process: Process | null = null;
  private store: FaultyStore | null = null;

  constructor(
    private readonly database: Database,
    private readonly weather: Weather,
  ) {}

  async start(): Promise<Process> {
    const { weather } = this;
    const randomBytes = (count: number): Buffer =>
      Buffer.from(Array.from({ length: count }, () => weather.between(0, 255)));
    this.store = new FaultyStore(this.database, weather);
    const services = await startServices({
      store: this.store,
      environment: { time: weather.time, date: () => weather.time.now(), randomBytes, log },
      workers: INLINE_WORKERS,
      rateLimits: false,
    });
    this.process = { services, dispatch: dispatcher(services) };
    return this.process;
  }

  crash(): void {
    if (this.store) this.store.dead = true;
    this.process?.services.stop();
    this.process = null;
  }

  async settled(): Promise<void> {
    await this.store?.settled();
  }
}
