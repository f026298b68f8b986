import { createHash } from "node:crypto";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Identity, Player, PlayerId, Transfer } from "@bvs/shared/protocol/player";
import { fail, ok } from "@bvs/shared/result";
import { type Environment, newId } from "../runtime/environment.ts";
import type { PlayerStore } from "../store/player-store.ts";

const TRANSFER_SECONDS = 15 * 60;
/** For a browser that can store nothing, whose link is its only way back. */
const LASTING_TRANSFER_SECONDS = 7 * 86_400;

/** Secrets are long and random, so a plain hash is enough: there is nothing to guess. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

export function newSecret(environment: Environment): string {
  return environment.randomBytes(24).toString("base64url");
}

export class Players {
  constructor(
    private readonly store: PlayerStore,
    private readonly environment: Environment,
    private readonly onRenamed: (id: PlayerId) => Promise<void>,
  ) {}

  async create(name: string, program: boolean): Promise<Identity> {
    const player: Player = { id: newId(this.environment), name, ...(program && { program }) };
    const token = newSecret(this.environment);
    await this.store.add(player, hashSecret(token), this.environment.date());
    return { player, token };
  }

  async authenticate(token: unknown): Promise<Player | null> {
    return typeof token === "string" ? ((await this.store.byToken(hashSecret(token))) ?? null) : null;
  }

  async rename(player: Player, name: string): Promise<Verdict<Player>> {
    if (player.class) return fail("forbidden", "Your name comes from your class's list. Your teacher can change it.");
    await this.store.rename({ ...player, name });
    await this.onRenamed(player.id);
    return ok({ ...player, name });
  }

  /** A code stands in for the token, which must never be part of an address. */
  async offerTransfer(id: PlayerId, lasting: boolean): Promise<Transfer> {
    const seconds = lasting ? LASTING_TRANSFER_SECONDS : TRANSFER_SECONDS;
    const code = newSecret(this.environment);
    await this.store.addTransfer(id, hashSecret(code), this.environment.date() + seconds * 1000);
    return { code, expiresInSeconds: seconds };
  }

  async redeemTransfer(code: string): Promise<Verdict<Identity>> {
    const token = newSecret(this.environment);
    await this.store.redeemTransfer(hashSecret(code), hashSecret(token), this.environment.date());
    const player = await this.authenticate(token);
    return player
      ? ok({ player, token })
      : fail("not-found", "This link has been used or has expired. Make a new one on your other device.");
  }
}
