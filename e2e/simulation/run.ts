import { Argument, Command, Option } from "commander";
import { simulate } from "./simulate.ts";
import { simulateTournament, TOURNAMENT_SABOTAGES } from "./tournament/simulate.ts";
import { SABOTAGES } from "./weather.ts";

const SIMULATIONS = {
  games: { run: simulate, seeds: 100_000, sabotages: SABOTAGES as readonly string[] },
  tournaments: { run: simulateTournament, seeds: 20_000, sabotages: Object.keys(TOURNAMENT_SABOTAGES) },
};

const command = new Command("npm run simulate --")
  .addArgument(new Argument("[kind]", "what to simulate").choices(Object.keys(SIMULATIONS)).default("games"))
  .option("--seeds <n>", "how many runs", Number)
  .option("--first <seed>", "the first run's seed", Number, 1)
  .addOption(new Option("--sabotage <part>", "break a part on purpose"))
  .parse();
const simulation = SIMULATIONS[command.processedArgs[0] as keyof typeof SIMULATIONS];
const { seeds = simulation.seeds, first, sabotage } = command.opts();
if (sabotage && !simulation.sabotages.includes(sabotage))
  command.error(`The parts that can be broken are ${simulation.sabotages.join(", ")}.`);

let failed = 0;
for (let done = 1; done <= seeds; done++) {
  const seed = first + done - 1;
  const breaches = await simulation.run(seed, sabotage).catch((error) => [String(error)]);
  if (breaches.length > 0) {
    failed++;
    console.log(`seed ${seed}: ${breaches.join("; ")}`);
  }
  if (done % 5000 === 0) console.error(`${done} of ${seeds}`);
}
console.log(`${seeds - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
