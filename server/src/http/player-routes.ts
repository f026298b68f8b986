import {
  pageQuerySchema,
  playerBodySchema,
  practiceBodySchema,
  transferBodySchema,
  transferOfferSchema,
  zoneQuerySchema,
} from "@bvs/shared/protocol/schemas";
import { Router } from "express";
import type { Services } from "../services.ts";
import { bearerToken, caller, parsed, refuseIf, unwrap } from "./answers.ts";

export function playerRoutes(services: Services): Router {
  const { players, challenges, puzzles, dealer, lists, limits } = services;
  return Router()
    .post("/players", async (request, response) => {
      const { name, program = false } = parsed(playerBodySchema, request.body);
      refuseIf(await limits.spend("players", request.ip ?? ""));
      response.json(await players.create(name, program));
    })
    .patch("/players/me", async (request, response) => {
      const player = await caller(request, services);
      response.json({ player: unwrap(await players.rename(player, parsed(playerBodySchema, request.body).name)) });
    })
    .get("/players/me/games", async (request, response) => {
      const { id } = await caller(request, services);
      response.json(await lists.ofPlayer(id, parsed(pageQuerySchema, request.query).before));
    })
    .get("/challenges", async (request, response) => {
      const player = await players.authenticate(bearerToken(request));
      response.json({ challenges: await challenges.progress(player?.id ?? null) });
    })
    .get("/puzzles", async (request, response) => {
      const player = await players.authenticate(bearerToken(request));
      response.json(await puzzles.progress(player?.id ?? null, parsed(zoneQuerySchema, request.query).zone));
    })
    .post("/puzzles/practice", async (request, response) => {
      const { id } = await caller(request, services);
      const { level } = parsed(practiceBodySchema, request.body);
      refuseIf(await limits.spend("games", id));
      response.json({ puzzle: await dealer.show(level, id) });
    })
    .post("/players/me/transfers", async (request, response) => {
      const { id } = await caller(request, services);
      response.json(await players.offerTransfer(id, parsed(transferOfferSchema, { ...request.body }).lasting));
    })
    .post("/players/transfer", async (request, response) => {
      response.json(unwrap(await players.redeemTransfer(parsed(transferBodySchema, request.body).code)));
    });
}
