import { z } from "zod";
import { CHAPTERS } from "../challenges/path.ts";
import { LEVELS } from "../puzzles/puzzle.ts";
import { cleanCode } from "../tournament/code.ts";
import { FORMATS } from "../tournament/rounds.ts";
import { DECISIONS } from "../tournament/standings.ts";
import { SHORTEST_ARENA_SECONDS, SHORTEST_ROUND_SECONDS } from "../tournament/time-limits.ts";
import { MAX_CLOCK_SECONDS } from "./game.ts";
import { MAX_STUDENTS } from "./roster.ts";
import { clockSchema, idSchema, nameSchema, rulesSchema, serversSchema, wholeSchema } from "./schemas.ts";
import {
  ADMISSIONS,
  DEFAULT_GRACE_SECONDS,
  MAX_GAUNTLET_BOARDS,
  MAX_GAUNTLET_DEALS,
  MAX_ROUNDS,
} from "./tournament.ts";

const LAST_DATE = 8.64e15;
const CHAPTER_IDS = CHAPTERS.map(({ id }) => id);

const dealLevelSchema = z.literal([...LEVELS, "rising"], 'The levels are 1, 2, 3 and, in an arena, "rising".');

export const tournamentBodySchema = z.object({
  name: nameSchema,
  format: z.enum(FORMATS, `The formats are ${FORMATS.join(", ")}.`),
  rules: rulesSchema.nullish(),
  deals: z.object({ level: dealLevelSchema, count: wholeSchema(1, MAX_GAUNTLET_DEALS).optional() }).nullish(),
  chapters: z
    .array(z.enum(CHAPTER_IDS, `The chapters are ${CHAPTER_IDS.join(", ")}.`))
    .min(1)
    .max(20)
    .readonly()
    .nullish(),
  class: idSchema.nullish(),
  boards: z.array(rulesSchema).min(1).max(MAX_GAUNTLET_BOARDS).nullish(),
  rounds: wholeSchema(1, MAX_ROUNDS).nullish(),
  clock: clockSchema.nullish(),
  graceSeconds: wholeSchema(1, 3600).default(DEFAULT_GRACE_SECONDS),
  roundSeconds: wholeSchema(SHORTEST_ROUND_SECONDS, MAX_CLOCK_SECONDS).nullish(),
  durationSeconds: wholeSchema(SHORTEST_ARENA_SECONDS, MAX_CLOCK_SECONDS).nullish(),
  restSeconds: wholeSchema(0, 3600).nullish(),
  deadline: wholeSchema(0, LAST_DATE).nullish(),
  nicknames: z.boolean().default(false),
  admits: z.enum(ADMISSIONS).default("both"),
  autoStart: z.boolean().default(false),
});

export const doorBodySchema = z.object({
  code: z
    .string("A code must be text.")
    .max(64)
    .transform(cleanCode)
    .pipe(z.string().min(1, "A code cannot be blank.")),
});
export const joinBodySchema = doorBodySchema.extend({ name: nameSchema.optional(), place: idSchema.optional() });
/** Loose, so that a field which cannot be changed is refused by name. */
export const settingsBodySchema = z
  .looseObject({
    autoStart: z.boolean(),
    locked: z.boolean(),
    paused: z.boolean(),
    name: nameSchema,
    deadline: wholeSchema(0, LAST_DATE).nullable(),
  })
  .partial();
export const entrantParamsSchema = z.object({ id: idSchema, player: idSchema });
export const entrantBodySchema = z
  .object({
    name: nameSchema,
    student: idSchema,
    status: z.enum(["active", "withdrawn", "removed"]),
    released: z.boolean(),
  })
  .partial();
export const decisionBodySchema = z.object({
  round: z.int().min(0),
  match: z.int().min(0),
  decision: z.enum(DECISIONS).nullable(),
});
export const extensionParamsSchema = z.object({ id: idSchema, student: idSchema });
export const extensionBodySchema = z.object({ deadline: wholeSchema(0, LAST_DATE).nullable() });
export const resetBodySchema = z.object({ entrant: idSchema, stage: z.int().min(0) });
export const hostBodySchema = z.object({ key: idSchema });
export const stageBodySchema = z.object({ stage: z.int().min(0).optional() }).prefault({});
export const topicBodySchema = z.object({ game: idSchema, ply: z.int().min(0).optional() });
export const lineBodySchema = z.object({ answer: z.int().min(0).nullish(), shown: z.int().min(0) });
export const answerBodySchema = z.object({ question: z.int().min(0), servers: serversSchema });
export const exportQuerySchema = z.object({ separator: z.enum(["comma", "semicolon"]).default("comma") });

const studentIdSchema = z
  .string()
  .trim()
  .max(200)
  .regex(/^\P{Cc}*$/u, "An id cannot hold control characters.");
export const studentsBodySchema = z.object({
  students: z.array(z.object({ name: nameSchema, id: studentIdSchema.optional() })).max(MAX_STUDENTS),
});

const indexSchema = z
  .string()
  .regex(/^\d{1,4}$/, "Must be a whole number.")
  .transform(Number)
  .optional();
export const rosterQuerySchema = z.object({
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
  skip: indexSchema,
  given: indexSchema,
  family: indexSchema,
  full: indexSchema,
  id: indexSchema,
});

export type TournamentBody = z.output<typeof tournamentBodySchema>;
export type JoinBody = z.output<typeof joinBodySchema>;
export type SettingsBody = z.output<typeof settingsBodySchema>;
export type EntrantBody = z.output<typeof entrantBodySchema>;
export type ResetBody = z.output<typeof resetBodySchema>;
export type TopicBody = z.output<typeof topicBodySchema>;
export type LineBody = z.output<typeof lineBodySchema>;
export type AnswerBody = z.output<typeof answerBodySchema>;
export type DecisionBody = z.output<typeof decisionBodySchema>;
