import { onTestFinished } from "vitest";
import { type ServerProcess, serveProcess } from "../../server/src/testing/bvs-process.ts";
import { temporaryFolder } from "../../server/src/testing/folders.ts";

/** The built server, until the test ends. */
export async function startSite(): Promise<ServerProcess> {
  const server = await serveProcess(temporaryFolder());
  onTestFinished(async () => void (await server.stop()));
  return server;
}
