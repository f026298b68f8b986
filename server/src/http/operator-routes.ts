import { fail } from "@bvs/shared/result";
import { Router } from "express";
import { hashSecret } from "../players/players.ts";
import type { Metrics } from "../runtime/metrics.ts";
import { UNAUTHORIZED, UNAVAILABLE } from "../runtime/refusals.ts";
import type { Uptime } from "../runtime/uptime.ts";
import { bearerToken, refuseIf } from "./answers.ts";

export function operatorRoutes(uptime: Uptime, metrics: Metrics, metricsToken: string | null): Router {
  return Router()
    .get("/healthz", (_request, response) => {
      refuseIf(uptime.isRunning() ? null : UNAVAILABLE);
      response.json({ status: "ok" });
    })
    .get("/metrics", async (request, response) => {
      if (metricsToken === null) return refuseIf(fail("not-found", "Metrics are off. --metrics-token turns them on."));
      // Comparing hashes gives away nothing of the token through timing.
      refuseIf(hashSecret(bearerToken(request) ?? "") === hashSecret(metricsToken) ? null : UNAUTHORIZED);
      response.type("text/plain; version=0.0.4").send(await metrics.report());
    });
}
