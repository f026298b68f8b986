import fc from "fast-check";
import { expect, test } from "vitest";
import { makeRecord, parseRecord } from "../game/record.ts";
import * as allClassSchemas from "./class-schemas.ts";
import {
  pageQuerySchema,
  parsePayload,
  playerBodySchema,
  practiceBodySchema,
  REQUEST_SCHEMAS,
  transferBodySchema,
} from "./schemas.ts";
import * as allTournamentSchemas from "./tournament-schemas.ts";

const anything = fc.anything({ withNullPrototype: true, withSparseArray: true, withTypedArray: true });

/** Mostly valid values, so that a parser is tried past its first check too. */
const mostly = (valid) => fc.oneof({ arbitrary: valid, weight: 9 }, { arbitrary: anything, weight: 1 });
const small = mostly(fc.integer({ min: 1, max: 3 }));
const servers = mostly(fc.uniqueArray(small, { maxLength: 3 }));
const rules = mostly(fc.record({ size: small, alpha: small, tasks: small }, { requiredKeys: ["size", "alpha"] }));
const request = mostly(
  fc.record({
    id: mostly(fc.constantFrom("abc", "__proto__")),
    code: mostly(fc.constant("abc")),
    before: mostly(fc.constant("1.abc")),
    name: mostly(fc.string({ unit: "binary" })),
    role: mostly(fc.constant("builder")),
    builder: mostly(fc.constant("proof")),
    scheduler: mostly(fc.constant("greedy")),
    clock: mostly(fc.record({ initialSeconds: small, incrementSeconds: small })),
    format: mostly(fc.constant("swiss")),
    player: mostly(fc.constant("abc")),
    key: mostly(fc.constant("abc")),
    ...Object.fromEntries(["student", "entrant", "secret"].map((field) => [field, mostly(fc.constant("abc"))])),
    deadline: small,
    stage: small,
    game: mostly(fc.constant("abc")),
    ...Object.fromEntries(["shown", "question", "level"].map((field) => [field, small])),
    screen: mostly(fc.constant("desk")),
    round: small,
    match: mostly(fc.constantFrom(1, true)),
    decision: mostly(fc.constant("draw")),
    students: mostly(fc.array(fc.record({ name: mostly(fc.string()) }), { maxLength: 2 })),
    ply: small,
    rules,
    servers,
  }),
);

/** Checks that `parse` never throws, explains each refusal, and accepts again whatever it has accepted. */
function fuzz(input, parse, remake = (value) => value) {
  const outcomes = new Set();
  const property = fc.property(input, (value) => {
    const parsed = parse(value);
    outcomes.add(parsed.ok);
    if (parsed.ok) expect(parse(remake(parsed.value))).toEqual(parsed);
    else expect(parsed.error.message).toMatch(/^[A-Z].{10,300}$/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(outcomes).toEqual(new Set([true, false]));
}

// Those turn text into numbers or flags, so their output is not an input.
const { rosterQuerySchema: _, ...tournamentSchemas } = allTournamentSchemas;
const { previewQuerySchema: _preview, gradebookQuerySchema: _gradebook, ...classSchemas } = allClassSchemas;
const schemas = {
  ...REQUEST_SCHEMAS,
  pageQuerySchema,
  playerBodySchema,
  practiceBodySchema,
  transferBodySchema,
  ...tournamentSchemas,
  ...classSchemas,
};

test.each(Object.entries(schemas))("the parser of %s takes any input", (_name, schema) => {
  fuzz(request, (input) => parsePayload(schema, input));
});

test("the record parser takes any input", () => {
  fuzz(mostly(fc.record({ rules, moves: mostly(fc.array(servers, { maxLength: 4 })) })), parseRecord, makeRecord);
});
