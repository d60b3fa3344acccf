import * as z from 'zod';
import { LIMITS } from '#shared/basics/limits.ts';
import { sectionOf, type Scenario } from '#shared/world/scenario.ts';
import { DYNAMIC_SHEET, FORMAT_ID } from '../names.ts';
import { baseOfDelta } from '../sheets/catalogue.ts';

const DEFAULT_FRAME_MS = 17;

const reading = z.lazy(() =>
  z.union([z.string(), z.boolean(), z.number().refine(Number.isInteger)], {
    error: 'expected a whole number, a text, true or false',
  }),
);
const sheets = z.lazy(() =>
  z.record(z.string(), z.record(z.string(), reading)).check(({ value, issues }) => {
    const computed = Object.keys(value).find((name) => name === DYNAMIC_SHEET || baseOfDelta(name) !== undefined);
    const message = 'this sheet is worked out from the others and cannot be given';
    if (computed !== undefined) issues.push({ code: 'custom', input: value, path: [computed], message });
  }),
);
const seconds = z.lazy(() => z.number().min(0).max(LIMITS.simulatedSeconds));

const stepSchema = z.lazy(() =>
  z.strictObject({
    at: seconds,
    sheets: sheets.optional(),
    place: z.string().optional(),
    break: z.string().optional(),
  }),
);

const sectionSchema = z.lazy(() =>
  z.strictObject({
    sheets: sheets.default({}),
    steps: z.array(stepSchema).default([]),
    duration: seconds.optional(),
    fixedRandom: z.number().min(0).lt(1).optional(),
    frameMs: z.int().min(1).max(50).default(DEFAULT_FRAME_MS),
    assumeSoundFiles: z.boolean().default(false),
    /** The player's slider for each expansion. It changes what is heard, not what the mod asks for. */
    volumes: z.record(z.string(), z.number().min(0)).default({}),
  }),
);

export type Step = z.output<typeof stepSchema>;
export type Section = z.output<typeof sectionSchema>;

export const matmosSectionOf = (scenario: Scenario): Section => sectionOf(scenario, FORMAT_ID, sectionSchema);
