import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import { idParamsSchema, parseLargePayload } from "@bvs/shared/protocol/schemas";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import * as schemas from "@bvs/shared/protocol/tournament-schemas";
import { ok } from "@bvs/shared/result";
import { type Request, type RequestHandler, Router } from "express";
import type { Services } from "../services.ts";
import type { Viewed } from "../tournaments/access.ts";
import { nowIn } from "../tournaments/now.ts";
import { tournamentView } from "../tournaments/views/tournament.ts";
import { caller, jsonRoute, parsed, unwrap } from "./answers.ts";

type Answer = Promise<Verdict<object | Viewed>>;

/** `origin` gives the address for links that others will open. */
export function tournamentRoutes(services: Services, origin: (request: Request) => string): Router {
  const { hosting, entering, debriefing, limits } = services;

  /** A large tournament runs to megabytes, so a caller can do without it, as RFC 7240 describes. */
  function bodyFor(answer: object | Viewed, request: Request): object {
    if (!("snapshot" in answer)) return answer;
    const isUnwanted = request.method !== "GET" && /\breturn=minimal\b/.test(request.get("Prefer") ?? "");
    return isUnwanted ? {} : { tournament: tournamentView(answer, nowIn(services)) };
  }

  const route = (action: (player: Player, request: Request) => Answer): RequestHandler =>
    jsonRoute(services, async (player, request) => ok(bodyFor(unwrap(await action(player, request)), request)));
  const onOne = (action: (player: PlayerId, id: TournamentId, request: Request) => Answer): RequestHandler =>
    route((player, request) => action(player.id, parsed(idParamsSchema, request.params).id, request));

  const list = route(async ({ id }) => ok({ tournaments: await entering.mine(id) }));
  const create = route(({ id }, { body }) => hosting.create(id, parsed(schemas.tournamentBodySchema, body)));
  const door = route((player, { body }) => entering.door(player, parsed(schemas.doorBodySchema, body).code));
  const join = route((player, { body }) => entering.join(player, parsed(schemas.joinBodySchema, body)));
  const find = onOne((player, id) => entering.find(player, id));
  const entry = onOne((player, id) => entering.entry(player, id));
  const notMe = onOne((player, id) => entering.sayNotMe(player, id));
  const startStage = onOne((player, id, { body }) =>
    entering.startStage(player, id, parsed(schemas.stageBodySchema, body).stage),
  );
  const changeEntrant = onOne((player, id, { params, body }) => {
    const entrant = parsed(schemas.entrantParamsSchema, params).player;
    const change = parsed(schemas.entrantBodySchema, body);
    const withdraws = entrant === player && change.status === "withdrawn" && Object.keys(change).length === 1;
    return withdraws ? entering.withdraw(player, id) : hosting.changeEntrant(player, id, entrant, change);
  });

  const desk = onOne((host, id) => hosting.desk(host, id));
  const settings = onOne((host, id, { body }) =>
    hosting.changeSettings(host, id, parsed(schemas.settingsBodySchema, body)),
  );
  const setStudents = onOne(
    async (host, id, { body }) =>
      (await limits.spend("rosters", host)) ??
      hosting.setStudents(host, id, unwrap(parseLargePayload(schemas.studentsBodySchema, body)).students),
  );
  const startRound = onOne((host, id) => hosting.startRound(host, id));
  const decide = onOne((host, id, { body }) => hosting.decide(host, id, parsed(schemas.decisionBodySchema, body)));
  const grid = onOne((host, id) => hosting.grid(host, id));
  const extend = onOne((host, id, { params, body }) =>
    hosting.extend(
      host,
      id,
      parsed(schemas.extensionParamsSchema, params).student,
      parsed(schemas.extensionBodySchema, body).deadline,
    ),
  );
  const reset = onOne((host, id, { body }) => hosting.reset(host, id, parsed(schemas.resetBodySchema, body)));
  const end = onOne((host, id) => hosting.end(host, id));
  const copy = onOne((host, id) => hosting.copy(host, id));
  const erase = onOne((host, id) => hosting.delete(host, id));
  const deskKey = onOne((host, id) => hosting.newDeskKey(host, id));
  const projectorKey = onOne((host, id) => hosting.newProjectorKey(host, id));
  const addHost = onOne((player, id, { body }) =>
    hosting.addHost(player, id, parsed(schemas.hostBodySchema, body).key),
  );
  const removeHosts = onOne((host, id) => hosting.removeOtherHosts(host, id));
  const openTopic = onOne((host, id, { body }) => debriefing.open(host, id, parsed(schemas.topicBodySchema, body)));
  const reveal = onOne((host, id) => debriefing.reveal(host, id));
  const playOut = onOne((host, id, { body }) => debriefing.playOut(host, id, parsed(schemas.lineBodySchema, body)));
  const closeTopic = onOne((host, id) => debriefing.close(host, id));
  const answer = onOne((player, id, { body }) => debriefing.answer(player, id, parsed(schemas.answerBodySchema, body)));
  const results: RequestHandler = async (request, response) => {
    const { id: host } = await caller(request, services);
    const { id } = parsed(idParamsSchema, request.params);
    const options = { origin: origin(request), ...parsed(schemas.exportQuerySchema, request.query) };
    const csv = unwrap(await hosting.results(host, id, options));
    response.attachment(`bvs-results-${id}.csv`).send(csv);
  };

  return Router()
    .get("/", list)
    .post("/", create)
    .post("/door", door)
    .post("/join", join)
    .get("/:id", find)
    .patch("/:id", settings)
    .delete("/:id", erase)
    .get("/:id/entry", entry)
    .post("/:id/not-me", notMe)
    .post("/:id/games", startStage)
    .patch("/:id/entrants/:player", changeEntrant)
    .get("/:id/desk", desk)
    .put("/:id/students", setStudents)
    .post("/:id/rounds", startRound)
    .post("/:id/decisions", decide)
    .get("/:id/grid", grid)
    .put("/:id/extensions/:student", extend)
    .post("/:id/resets", reset)
    .post("/:id/end", end)
    .post("/:id/copies", copy)
    .post("/:id/keys", deskKey)
    .post("/:id/projector-keys", projectorKey)
    .post("/:id/hosts", addHost)
    .delete("/:id/hosts", removeHosts)
    .put("/:id/topic", openTopic)
    .post("/:id/topic/reveal", reveal)
    .put("/:id/topic/line", playOut)
    .delete("/:id/topic", closeTopic)
    .post("/:id/topic/answers", answer)
    .get("/:id/results.csv", results);
}
