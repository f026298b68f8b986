// Builds the client, the command line and the library into dist/.
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { build as bundle } from "esbuild";
import { build as buildClient } from "vite";
import { BUILD_STAMP, root, serverBundle, sourceFingerprint } from "./project.mjs";

const tsc = join(root, "node_modules/typescript/bin/tsc");
const fingerprint = sourceFingerprint();
rmSync(join(root, "dist"), { recursive: true, force: true });

await Promise.all([
  buildClient({ root: join(root, "client"), logLevel: "warn" }),
  bundle(serverBundle),
  bundle({
    absWorkingDir: root,
    entryPoints: ["shared/src/library.ts"],
    outdir: "dist/library",
    bundle: true,
    format: "esm",
    target: "es2022",
  }),
  promisify(execFile)(process.execPath, [tsc, "--project", join(root, ".config/tsconfig.library.json")]),
]);

cpSync(join(root, "server/src/programs/starters"), join(root, "dist/server/starters"), { recursive: true });

const assets = join(root, "dist/client/assets");
for (const file of readdirSync(assets).filter((name) => /\.(js|css|svg)$/.test(name))) {
  const content = readFileSync(join(assets, file));
  writeFileSync(join(assets, `${file}.gz`), gzipSync(content, { level: 9 }));
  writeFileSync(join(assets, `${file}.br`), brotliCompressSync(content));
}

writeFileSync(BUILD_STAMP, fingerprint);
