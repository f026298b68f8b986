import { pairRound } from "@bvs/shared/tournament/pairing";
import { workOn } from "../runtime/background.ts";

workOn(pairRound);
