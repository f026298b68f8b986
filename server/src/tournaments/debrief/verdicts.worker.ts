import { workOn } from "../../runtime/background.ts";
import { judgeAnswers } from "./verdicts.ts";

workOn(judgeAnswers);
