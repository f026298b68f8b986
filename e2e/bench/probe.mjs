// Loaded into each measured server, so that it reports its own CPU time and memory.
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  process.on("message", () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    process.send({ cpuMicros: userCPUTime + systemCPUTime, peakMb: maxRSS / 1024 });
  });
  process.on("disconnect", () => process.exit());
}
