import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { idParamsSchema, parseLargePayload } from "@bvs/shared/protocol/schemas";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import * as schemas from "@bvs/shared/protocol/tournament-schemas";
import { type Request, type RequestHandler, Router } from "express";
import type { Services } from "../services.ts";
import { caller, parsed, refuseIf, unwrap } from "./answers.ts";

type Action = (player: PlayerId, id: TournamentId, request: Request) => Promise<Verdict<object>>;

/** `origin` gives the address for links that others will open. */
export function tournamentRoutes(services: Services, origin: (request: Request) => string): Router {
  const { hosting, entering, limits } = services;

  const onTournament =
    (action: Action): RequestHandler =>
    async (request, response) => {
      const { id: player } = await caller(request, services);
      response.json(unwrap(await action(player, parsed(idParamsSchema, request.params).id, request)));
    };

  return Router()
    .get("/", async (request, response) => {
      response.json({ tournaments: await entering.mine((await caller(request, services)).id) });
    })
    .post("/", async (request, response) => {
      const { id } = await caller(request, services);
      const charter = parsed(schemas.tournamentBodySchema, request.body);
      refuseIf(await limits.spend("tournaments", id));
      response.json(unwrap(await hosting.create(id, charter)));
    })
    .post("/door", async (request, response) => {
      response.json(
        unwrap(await entering.door(await caller(request, services), parsed(schemas.doorBodySchema, request.body).code)),
      );
    })
    .post("/join", async (request, response) => {
      response.json(
        unwrap(await entering.join(await caller(request, services), parsed(schemas.joinBodySchema, request.body))),
      );
    })
    .get(
      "/:id",
      onTournament((player, id) => entering.find(player, id)),
    )
    .get(
      "/:id/entry",
      onTournament((player, id) => entering.entry(player, id)),
    )
    .post(
      "/:id/games",
      onTournament((player, id, { body }) =>
        entering.startStage(player, id, parsed(schemas.stageBodySchema, body).stage),
      ),
    )
    .get(
      "/:id/desk",
      onTournament((host, id) => hosting.desk(host, id)),
    )
    .patch(
      "/:id",
      onTournament((host, id, { body }) => hosting.setSwitches(host, id, parsed(schemas.switchesBodySchema, body))),
    )
    .delete(
      "/:id",
      onTournament((host, id) => hosting.delete(host, id)),
    )
    .post(
      "/:id/rounds",
      onTournament((host, id) => hosting.startRound(host, id)),
    )
    .post(
      "/:id/decisions",
      onTournament((host, id, { body }) => hosting.decide(host, id, parsed(schemas.decisionBodySchema, body))),
    )
    .post(
      "/:id/end",
      onTournament((host, id) => hosting.end(host, id)),
    )
    .post(
      "/:id/copies",
      onTournament(async (host, id) => (await limits.spend("tournaments", host)) ?? hosting.copy(host, id)),
    )
    .post(
      "/:id/keys",
      onTournament((host, id) => hosting.newKey(host, id)),
    )
    .post(
      "/:id/hosts",
      onTournament((player, id, { body }) => hosting.addHost(player, id, parsed(schemas.hostBodySchema, body).key)),
    )
    .put(
      "/:id/students",
      onTournament(
        async (host, id, { body }) =>
          (await limits.spend("rosters", host)) ??
          hosting.setStudents(host, id, unwrap(parseLargePayload(schemas.studentsBodySchema, body)).students),
      ),
    )
    .patch(
      "/:id/entrants/:player",
      onTournament((player, id, { params, body }) =>
        hosting.changeEntrant(
          player,
          id,
          parsed(schemas.entrantParamsSchema, params).player,
          parsed(schemas.entrantBodySchema, body),
        ),
      ),
    )
    .get("/:id/results.csv", async (request, response) => {
      const { id: host } = await caller(request, services);
      const { id } = parsed(idParamsSchema, request.params);
      const csv = unwrap(
        await hosting.results(host, id, {
          origin: origin(request),
          ...parsed(schemas.exportQuerySchema, request.query),
        }),
      );
      response.attachment(`bvs-results-${id}.csv`).send(csv);
    });
}
