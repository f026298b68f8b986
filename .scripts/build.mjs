// Builds the client and the command line into dist/.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { build as buildClient } from "vite";
import { BUILD_STAMP, manifest, root, sourceFingerprint } from "./project.mjs";

const fingerprint = sourceFingerprint();
rmSync(join(root, "dist"), { recursive: true, force: true });

await Promise.all([
  buildClient({ root: join(root, "client"), logLevel: "warn" }),
  bundle({
    absWorkingDir: root,
    // Workers sit beside bvs.js, which finds them by name.
    entryPoints: ["server/src/cli/bvs.ts", "server/src/**/*.worker.ts"],
    entryNames: "[name]",
    outdir: "dist/server",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: Object.keys(manifest.dependencies),
    logLevel: "error",
  }),
]);

writeFileSync(BUILD_STAMP, fingerprint);
