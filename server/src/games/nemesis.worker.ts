import { nemesis } from "@bvs/shared/bots/nemesis";
import { workOn } from "../runtime/background.ts";

workOn(nemesis);
