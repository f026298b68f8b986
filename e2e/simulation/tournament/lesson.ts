import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Player } from "@bvs/shared/protocol/player";
import type { Door, Student } from "@bvs/shared/protocol/tournament";
import { FORMATS } from "@bvs/shared/tournament/rounds";
import type { Peer } from "../../../server/src/players/peers.ts";
import type { Services } from "../../../server/src/services.ts";
import type { ManualTime } from "../../../server/src/testing/manual-time.ts";
import type { Host } from "../host.ts";
import type { Weather } from "../weather.ts";

export interface Device extends Peer {
  readonly player: Player;
  /** The join page as it was last drawn, which may be long ago. */
  door: Door | null;
  online: boolean;
  /** What it was sent or answered in this step. */
  heard: { readonly name: string; readonly payload: unknown }[];
}

export function must<T>(verdict: Verdict<T>): T {
  if (!verdict.ok) throw new Error(`Refused: ${verdict.error.message}`);
  return verdict.value;
}

/** One tournament with its people, and what they know apart from the server. */
export class Lesson {
  readonly devices: Device[] = [];
  readonly formerHosts: Device[] = [];
  teacher!: Device;
  id = "";
  code = "";
  title = "Lesson";
  list: readonly Student[] = [];

  constructor(
    private readonly host: Host,
    readonly weather: Weather,
    readonly time: ManualTime,
  ) {}

  get services(): Services {
    return this.host.process?.services as Services;
  }

  chance(probability: number): boolean {
    return this.weather.random() < probability;
  }

  oneOf<T>(items: readonly T[]): T {
    return items[this.weather.between(0, items.length - 1)] as T;
  }

  async open(): Promise<void> {
    await this.host.start();
    this.teacher = await this.newDevice(false);
    const format = this.oneOf(FORMATS);
    const level = format === "arena" ? "rising" : 1;
    const made = await this.services.hosting.create(this.teacher.player.id, {
      name: this.title,
      format,
      ...(format === "arena" && { durationSeconds: this.oneOf([30, 150]), restSeconds: this.oneOf([0, 1, 10]) }),
      ...(format === "swiss" && this.chance(0.3) && { roundSeconds: 40 }),
      ...(this.chance(0.15) ? { deals: { level } } : { rules: { size: 2, alpha: 2 } }),
      rounds: this.chance(0.3) ? 8 : null,
      clock: this.chance(0.6) ? { initialSeconds: 8, incrementSeconds: 0 } : null,
      graceSeconds: this.oneOf([4, 600]),
      nicknames: this.chance(0.5),
      admits: this.oneOf(["both", "both", "people"]),
      autoStart: this.chance(0.2),
    });
    ({ id: this.id, code: this.code } = must(made).snapshot.state);
  }

  async newDevice(program: boolean): Promise<Device> {
    const { player } = await this.services.players.create("Device", program);
    const device: Device = {
      player,
      playerId: player.id,
      door: null,
      online: true,
      heard: [],
      send: (name, payload) => void device.heard.push({ name, payload }),
    };
    this.services.peers.add(device);
    return device;
  }

  /** Lets bots answer, and writes finish. */
  settle(): Promise<void> {
    return this.time.advance(0);
  }

  async restart(): Promise<void> {
    this.host.crash();
    await this.host.settled();
    await this.host.start();
    for (const device of [this.teacher, ...this.devices]) if (device.online) this.services.peers.add(device);
  }
}
