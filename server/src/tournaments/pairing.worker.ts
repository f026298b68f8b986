import { pairSwiss } from "@bvs/shared/tournament/swiss-pairing";
import { workOn } from "../runtime/background.ts";

workOn(pairSwiss);
