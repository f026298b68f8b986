import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import express, { Router } from "express";

const UNBUILT = '<meta name="bvs-build" content="dev"';

export interface Client {
  /** Changes whenever any script or style does, since the page names them by hash. */
  readonly build: string;
  readonly routes: Router;
}

/** Serves the built client. Without one, as under `npm run dev`, there are no pages. */
export function loadClient(folder: string): Client {
  const file = join(folder, "index.html");
  if (!existsSync(file)) return { build: "dev", routes: Router() };
  const html = readFileSync(file, "utf8");
  const build = createHash("sha256").update(html).digest("hex").slice(0, 12);
  const page = html.replace(UNBUILT, UNBUILT.replace("dev", build));

  const routes = Router()
    .use("/assets", express.static(join(folder, "assets"), { immutable: true, maxAge: "1y", index: false }))
    .get(/^(?!\/assets\/)(?:[^.]*|\/index\.html)$/, (_request, response) => {
      response.set("Cache-Control", "no-cache").type("html").send(page);
    })
    .use(express.static(folder, { index: false }));
  return { build, routes };
}
