import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Router } from "express";
import staticCompressed from "express-static-gzip";

const UNBUILT = '<meta name="bvs-build" content="dev"';

/** The build names assets by their content, and puts compressed copies beside them. */
const ASSET_OPTIONS = {
  enableBrotli: true,
  orderPreference: ["br"],
  index: false,
  serveStatic: { immutable: true, maxAge: "1y" },
};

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
    .use("/assets", staticCompressed(join(folder, "assets"), ASSET_OPTIONS))
    .get(/^(?!\/assets\/)(?:[^.]*|\/index\.html)$/, (_request, response) => {
      response.set("Cache-Control", "no-cache").type("html").send(page);
    });
  return { build, routes };
}
