// Builds the client and the command line into dist/.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { build as buildClient } from "vite";
import { BUILD_STAMP, root, serverBundle, sourceFingerprint } from "./project.mjs";

const fingerprint = sourceFingerprint();
rmSync(join(root, "dist"), { recursive: true, force: true });

await Promise.all([buildClient({ root: join(root, "client"), logLevel: "warn" }), bundle(serverBundle)]);

writeFileSync(BUILD_STAMP, fingerprint);
