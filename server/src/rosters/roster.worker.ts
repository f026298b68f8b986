import { workOn } from "../runtime/background.ts";
import { readRoster } from "./roster.ts";

workOn(readRoster);
