import * as z from 'zod';
import { roundTo } from '../../numbers.ts';
import { asGameSees } from '../../pack/container/game-view.ts';
import { isAtLeast, VERSION_PATTERN } from '../../pack/container/versions.ts';
import { byCodeUnit } from '../../text/words.ts';
import { sectionOf, type Scenario } from '../../world/scenario.ts';
import { isLegalNamespace, parseId } from './ids.ts';
import { callSchema, playbackOf } from './playback.ts';
import { acyclicEventsOf } from './references.ts';
import { registryOf, subtitleOf, type Registry } from './registry.ts';
import { Resolver, totalWeightOf, withoutRepeats, type Choice } from './resolver.ts';

const sectionSchema = callSchema.extend({
  events: z.array(z.string()).default([]),
  gameVersion: z.string().regex(VERSION_PATTERN, 'expected a release such as "1.21.1"').optional(),
  assumeFilesExist: z.boolean().default(false),
});

function rowsOf(choices: readonly Choice[]): object[] {
  const totalWeight = totalWeightOf(choices);
  return choices.map(({ file, weight, volume, pitch, stream, distanceBlocks }) => ({
    file,
    probability: weight / totalWeight,
    volume,
    pitch,
    stream,
    attenuationDistance: distanceBlocks,
  }));
}

function rejectedPathsOf({ ownFiles, era }: Registry): string[] {
  return ownFiles
    .filter(
      ({ namespace, faults, stoppers }) => isLegalNamespace(namespace, era) && faults.length + stoppers.length > 0,
    )
    .map(({ file }) => file.path)
    .sort(byCodeUnit);
}

/** The `sounds` section of a result. */
export function simulateSounds(opened: Registry, scenario: Scenario): object {
  const section = sectionOf(scenario, 'sounds', sectionSchema);
  const registry = registryOf(asGameSees(opened.stack, section.gameVersion));
  const resolver = new Resolver(registry, section.assumeFilesExist);
  const choicesOf = (id: string): Choice[] => withoutRepeats(resolver.choicesOf(id), (value) => roundTo(value, 4));
  const byEvent = (describe: (id: string) => unknown): object =>
    Object.fromEntries(section.events.map((written) => [written, describe(parseId(written, registry.era))]));
  return {
    edition: 'java',
    status: byEvent((id) => resolver.statusOf(id)),
    events: byEvent((id) => rowsOf(choicesOf(id))),
    subtitles: byEvent((id) => subtitleOf(registry.events.get(id)) ?? null),
    playback: byEvent((id) => choicesOf(id).map((choice) => playbackOf(registry, choice, section))),
    eventCount: registry.events.size,
    rejected: rejectedPathsOf(registry),
    reloadFails: isAtLeast(registry.stack.version, '1.14') && acyclicEventsOf(registry).size < registry.events.size,
  };
}
