import { z } from "zod";
import { BOT_NAMES } from "../bots/names.ts";
import { MAX_LIVE_BOARD, type Move, parseRules, ROLES, type Rules } from "../game/rules.ts";
import { LEVELS } from "../puzzles/puzzle.ts";
import { fail, ok } from "../result.ts";
import type { Verdict } from "./errors.ts";
import { MAX_CLOCK_SECONDS } from "./game.ts";
import { cleanName, MAX_NAME_LENGTH } from "./name.ts";

// Only the server loads this file: the client imports its types, and so ships without zod.

const MAX_PAYLOAD_WEIGHT = 16_384;
const MAX_PAYLOAD_DEPTH = 8;

export const idSchema = z.string("An id must be text.").regex(/^[\w-]{1,64}$/, "That is not a valid id.");

export const nameSchema = z
  .string("A name must be text.")
  .transform(cleanName)
  .refine((name) => name !== "", "A name cannot be blank.")
  .refine((name) => [...name].length <= MAX_NAME_LENGTH, `A name can have at most ${MAX_NAME_LENGTH} characters.`);

export const rulesSchema = z.custom<Rules>().transform((input, context) => {
  const rules = parseRules(input, MAX_LIVE_BOARD);
  if (rules.ok) return rules.value;
  context.addIssue(rules.error.message);
  return z.NEVER;
});

export function wholeSchema(least: number, most: number): z.ZodInt {
  const message = `Must be a whole number from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
}

export const clockSchema = z.object({
  initialSeconds: wholeSchema(1, MAX_CLOCK_SECONDS),
  incrementSeconds: wholeSchema(0, MAX_CLOCK_SECONDS),
});

// One check for the whole list: a schema for each number would cost more than the rules do.
export const serversSchema = z.custom<Move>(
  (list) => Array.isArray(list) && list.every(Number.isInteger),
  "Must be a list of server numbers, such as [1, 2].",
);
const botSchema = z.enum(BOT_NAMES, `The bots are ${BOT_NAMES.join(", ")}.`);
export const levelSchema = z.literal(LEVELS, `The levels are ${LEVELS.join(", ")}.`);
const dealSchema = z.union(
  [z.strictObject({ level: levelSchema }), z.strictObject({ id: idSchema })],
  `A deal is { "level": 1, 2 or 3 } or { "id": a puzzle's id }.`,
);
const zoneSchema = z.string().refine(isTimeZone, 'Must be a time zone, such as "Europe/Warsaw".');
export const idParamsSchema = z.object({ id: idSchema });

export const REQUEST_SCHEMAS = {
  "game:create": z
    .object({
      rules: rulesSchema.optional(),
      deal: dealSchema.optional(),
      role: z.enum(ROLES, "The roles are builder and scheduler."),
      opponent: botSchema.nullish(),
      clock: clockSchema.nullish(),
      listed: z.boolean().optional(),
      match: z.boolean().optional(),
    })
    .refine(({ rules, deal }) => !rules !== !deal, { path: ["rules"], error: 'Give either "rules" or a "deal".' }),
  "game:stage": z.object({
    rules: rulesSchema,
    builder: botSchema,
    scheduler: botSchema,
    listed: z.boolean().optional(),
  }),
  "game:join": idParamsSchema,
  "game:watch": idParamsSchema,
  "game:unwatch": idParamsSchema,
  "game:move": z.object({ id: idSchema, ply: z.int().min(0), servers: serversSchema }),
  "game:resign": idParamsSchema,
  "game:claim": idParamsSchema,
  "game:rematch": idParamsSchema,
  "challenge:start": z.object({
    id: idSchema,
    retry: z.object({ game: idSchema, ply: z.int().min(0) }).nullish(),
    zone: zoneSchema.optional(),
    endEarly: z.boolean().optional(),
  }),
  "challenge:hint": idParamsSchema,
  "tournament:watch": z.object({
    id: idSchema,
    screen: z.enum(["desk", "projector"], "The screens are desk and projector."),
    round: z.int().min(0).optional(),
    key: idSchema.optional(),
    nicknames: z.boolean().optional(),
  }),
  "tournament:unwatch": idParamsSchema,
} as const;

export const playerBodySchema = z.object({ name: nameSchema, program: z.boolean().optional() });
export const practiceBodySchema = z.object({ level: levelSchema });
export const transferOfferSchema = z.object({ lasting: z.boolean().default(false) });
export const transferBodySchema = z.object({ code: idSchema });
export const zoneQuerySchema = z.object({ zone: zoneSchema.default("UTC") });
export const pageQuerySchema = z.object({
  before: z
    .string()
    .regex(/^\d{1,15}\.[\w-]{1,64}$/, 'Pass the "next" of the page before.')
    .optional(),
});

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

/** Checks a payload, and names the first field at fault. */
export function parsePayload<T>(schema: z.ZodType<T>, input: unknown): Verdict<T> {
  if (weight(input, 0) > MAX_PAYLOAD_WEIGHT)
    return fail("bad-request", "The request is too large or too deeply nested.");
  return parseLargePayload(schema, input);
}

/** For a payload whose size the transport has bounded already. */
export function parseLargePayload<T>(schema: z.ZodType<T>, input: unknown): Verdict<T> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  const { path = [], message = "" } = parsed.error.issues[0] ?? {};
  if (path.length === 0) return fail("bad-request", "The request must be a JSON object.");
  return fail("bad-request", `${message.replace(/\.?$/, ".")} (in "${path.join(".")}")`);
}

/** One for each value and each character. Stops counting once past the limit. */
function weight(value: unknown, depth: number): number {
  if (typeof value === "string") return 1 + value.length;
  if (typeof value !== "object" || value === null) return 1;
  if (depth > MAX_PAYLOAD_DEPTH || ArrayBuffer.isView(value)) return Number.POSITIVE_INFINITY;
  let total = 1;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    total += weight(item, depth + 1);
    if (total > MAX_PAYLOAD_WEIGHT) break;
  }
  return total;
}
