import * as z from 'zod';
import { roundTo } from '#shared/basics/numbers.ts';
import { VERSION_PATTERN } from '#shared/pack/container/versions.ts';
import { sectionOf, type Scenario } from '#shared/world/scenario.ts';
import { callSchema } from './playback.ts';
import { totalWeightOf, withoutRepeats, type Choice } from './resolver.ts';

// The `sounds` section of a scenario and of its result, which both editions of the game share.

const sectionSchema = z.lazy(() =>
  callSchema.unwrap().extend({
    events: z.array(z.string()).default([]),
    gameVersion: z.string().regex(VERSION_PATTERN, 'expected a release such as "1.21.1"').optional(),
    assumeFilesExist: z.boolean().default(false),
  }),
);

export const soundsSectionOf = (scenario: Scenario): z.output<typeof sectionSchema> =>
  sectionOf(scenario, 'sounds', sectionSchema);

/** Choices that a reader could not tell apart are one row. */
export const distinctChoicesOf = (choices: readonly Choice[]): Choice[] =>
  withoutRepeats(choices, (value) => roundTo(value, 4));

export function rowsOf(choices: readonly Choice[]): object[] {
  const totalWeight = totalWeightOf(choices);
  return distinctChoicesOf(choices).map(({ file, weight, volume, pitch, stream, distanceBlocks }) => ({
    file,
    probability: weight / totalWeight,
    volume,
    pitch,
    stream,
    attenuationDistance: distanceBlocks,
  }));
}
