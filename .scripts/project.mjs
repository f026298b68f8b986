import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export const serverBundle = {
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
};

export const INSTALL_STAMP = join(root, "node_modules", ".bvs-installed");
export const BUILD_STAMP = join(root, "node_modules", ".bvs-built");

export function fingerprint(paths) {
  const hash = createHash("sha256");
  const add = (path) => {
    if (statSync(join(root, path)).isFile()) hash.update(path).update(readFileSync(join(root, path)));
    else
      for (const name of readdirSync(join(root, path)).sort())
        if (!/^node_modules$|\.tsbuildinfo$/.test(name)) add(join(path, name));
  };
  paths.forEach(add);
  return hash.digest("hex");
}

export function sourceFingerprint() {
  return fingerprint(["package.json", "package-lock.json", ".scripts", "shared/src", "server/src", "client"]);
}
