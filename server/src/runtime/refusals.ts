import { fail } from "@bvs/shared/result";

export const UNAVAILABLE = fail("unavailable", "The server cannot do that just now. Try again in a moment.");
export const UNAUTHORIZED = fail("unauthorized", "That needs a player's token, and this request has no valid one.");
