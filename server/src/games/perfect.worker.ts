import { perfect } from "@bvs/shared/bots/perfect";
import type { Position } from "@bvs/shared/game/position";
import { workOn } from "../runtime/background.ts";

workOn(({ position, seed }: { readonly position: Position; readonly seed: number }) => perfect(position, seed));
