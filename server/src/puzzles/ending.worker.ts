import { restIfDecided } from "@bvs/shared/puzzles/ending";
import { workOn } from "../runtime/background.ts";

workOn(restIfDecided);
