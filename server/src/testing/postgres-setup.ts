import type { TestProject } from "vitest/node";
import { startPostgres } from "./daemons.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** Set where the suite is run against PostgreSQL. */
    postgresUrl?: string;
  }
}

export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const postgres = await startPostgres();
  project.provide("postgresUrl", postgres.url);
  return postgres.remove;
}
