// Runs the server and the client, and reloads each when its source changes.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { context } from "esbuild";
import { createServer } from "vite";
import { root, serverBundle } from "./project.mjs";

const port = process.env.BVS_DEV_PORT ?? "3001";
const client = await createServer({ root: join(root, "client"), server: { port: Number(process.env.PORT ?? 3000) } });
await client.listen();
const origin = new URL(client.resolvedUrls.local[0]).origin;

let server;
async function restartServer({ errors }) {
  if (errors.length > 0) return;
  if (server && server.exitCode === null && server.kill()) await new Promise((exited) => server.once("exit", exited));
  const flags = ["--port", port, "--host", "127.0.0.1", "--public-url", origin, "--json"];
  server = spawn(process.execPath, [join(root, "dist/server/bvs.js"), "serve", ...flags], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}

const watcher = await context({
  ...serverBundle,
  plugins: [{ name: "restart", setup: (build) => build.onEnd(restartServer) }],
});
await watcher.watch();
client.printUrls();
process.on("exit", () => server?.kill()).on("SIGINT", () => process.exit());
