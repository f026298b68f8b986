import { Command, Option } from "commander";
import { simulate } from "./simulate.ts";
import { SABOTAGES } from "./weather.ts";

const { seeds, first, sabotage } = new Command("npm run simulate --")
  .option("--seeds <n>", "how many runs", Number, 100_000)
  .option("--first <seed>", "the first run's seed", Number, 1)
  .addOption(new Option("--sabotage <part>", "break a part on purpose").choices(SABOTAGES))
  .parse()
  .opts();

let failed = 0;
for (let done = 1; done <= seeds; done++) {
  const seed = first + done - 1;
  const breaches = await simulate(seed, sabotage).catch((error) => [String(error)]);
  if (breaches.length > 0) {
    failed++;
    console.log(`seed ${seed}: ${breaches.join("; ")}`);
  }
  if (done % 5000 === 0) console.error(`${done} of ${seeds}`);
}
console.log(`${seeds - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
