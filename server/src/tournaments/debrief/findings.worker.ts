import { constants, setPriority } from "node:os";
import { workOn } from "../../runtime/background.ts";
import { findingsOf } from "./findings.ts";

// Only on Linux does this lower one thread, and not the whole server.
if (process.platform === "linux") setPriority(constants.priority.PRIORITY_LOW);

workOn(findingsOf);
