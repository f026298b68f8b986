import type { Verdict } from "@bvs/shared/protocol/errors";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { ScreenName, Screens as Views } from "@bvs/shared/protocol/tournament-screens";
import { ok } from "@bvs/shared/result";
import { OwedWork } from "../event-log/owed-work.ts";
import type { Peer } from "../players/peers.ts";
import type { Environment } from "../runtime/environment.ts";
import { UNAUTHORIZED } from "../runtime/refusals.ts";
import type { Access } from "./access.ts";
import type { Reviewer } from "./debrief/reviewer.ts";
import { nowIn } from "./now.ts";
import { DESK_SCREEN } from "./views/desk.ts";
import type { LiveSources } from "./views/live-games.ts";
import { PROJECTOR_SCREEN } from "./views/projector.ts";
import type { Screen, WatchRequest } from "./views/screen.ts";

export const LOOK_MS = 500;

type View = Views[ScreenName];

const SCREENS: Readonly<Record<ScreenName, Screen<View>>> = { desk: DESK_SCREEN, projector: PROJECTOR_SCREEN };

interface Watch {
  readonly request: WatchRequest;
  version: string | null;
  /** Each field as it was last sent, in JSON. */
  readonly sent: Map<string, string>;
}

interface Context extends LiveSources {
  readonly access: Access;
  readonly reviewer: Reviewer;
  readonly environment: Environment;
}

/** Keeps desks and projectors up to date. Looking at the store, and not at this server's writes, serves several alike. */
export class Screens {
  private readonly watches = new Map<Peer, Watch>();
  private readonly watchers = new Map<TournamentId, Set<Peer>>();
  private readonly work: OwedWork;

  constructor(private readonly context: Context) {
    const { time, log } = context.environment;
    const onFailure = (tournament: TournamentId, err: unknown): void =>
      log.warn({ err, tournament }, "could not update a screen");
    this.work = new OwedWork({ run: (id) => this.update(id), onFailure }, time);
  }

  /** A connection follows one screen at a time. */
  async watch(peer: Peer, request: WatchRequest): Promise<Verdict<{ view: View }>> {
    if (peer.playerId === null && !request.key) return UNAUTHORIZED;
    this.unwatch(peer);
    const watch = { request, version: null, sent: new Map() };
    this.watches.set(peer, watch);
    const changes = await this.changes(peer, watch);
    if (!changes.ok) return changes;
    if (this.watches.get(peer) === watch) {
      const watchers = this.watchers.get(request.id) ?? new Set<Peer>();
      if (watchers.size === 0) this.work.runAfter(request.id, LOOK_MS);
      this.watchers.set(request.id, watchers.add(peer));
    }
    return ok({ view: changes.value as View });
  }

  /** With `only`, nothing happens if the connection has gone on to another tournament. */
  unwatch(peer: Peer, only?: TournamentId): void {
    const id = this.watches.get(peer)?.request.id;
    if (id === undefined || id !== (only ?? id)) return;
    this.watches.delete(peer);
    const watchers = this.watchers.get(id);
    if (watchers?.delete(peer) && watchers.size === 0) this.watchers.delete(id);
  }

  stop(): void {
    this.work.stop();
  }

  private async update(id: TournamentId): Promise<number | null> {
    for (const peer of [...(this.watchers.get(id) ?? [])]) {
      const watch = this.watches.get(peer);
      if (!watch || !this.watchers.get(id)?.has(peer)) continue;
      const changes = await this.changes(peer, watch);
      if (this.watches.get(peer) !== watch) continue;
      const { screen } = watch.request;
      if (!changes.ok) {
        this.unwatch(peer);
        peer.send("tournament:changed", { id, screen, error: changes.error });
      } else if (Object.keys(changes.value).length > 0)
        peer.send("tournament:changed", { id, screen, changes: changes.value });
    }
    return this.watchers.has(id) ? LOOK_MS : null;
  }

  /** The fields that the watcher has not been sent. Their right to them is checked every time. */
  private async changes(peer: Peer, watch: Watch): Promise<Verdict<Partial<View>>> {
    const { request, sent } = watch;
    const screen = SCREENS[request.screen];
    const viewed = await this.context.access.read(peer.playerId, request.id, screen.action, request.key);
    if (!viewed.ok) return viewed;
    const { version, view } = await screen.look(viewed.value, request, this.context);
    if (version === watch.version) return ok({});
    watch.version = version;
    // A tournament that ended under an earlier version is owed nothing, and has never been reviewed.
    this.context.reviewer.catchUp(viewed.value.snapshot);
    const changed = Object.entries(view(nowIn(this.context))).filter(([field, value]) => {
      const json = JSON.stringify(value);
      return json !== sent.get(field) && sent.set(field, json);
    });
    return ok(Object.fromEntries(changed));
  }
}
