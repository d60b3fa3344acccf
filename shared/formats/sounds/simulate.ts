import { asGameSees } from '../../pack/container/game-view.ts';
import { isAtLeast } from '../../pack/container/versions.ts';
import { byCodeUnit } from '../../text/words.ts';
import type { Scenario } from '../../world/scenario.ts';
import { isLegalNamespace, parseId } from './ids.ts';
import { playbackOf } from './playback.ts';
import { acyclicEventsOf } from './references.ts';
import { registryOf, subtitleOf, type Registry } from './registry.ts';
import { Resolver } from './resolver.ts';
import { distinctChoicesOf, rowsOf, soundsSectionOf } from './section.ts';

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
  const section = soundsSectionOf(scenario);
  const registry = registryOf(asGameSees(opened.stack, section.gameVersion));
  const resolver = new Resolver(registry, section.assumeFilesExist);
  for (const written of section.events) resolver.requireWhole(parseId(written, registry.era));
  const byEvent = (describe: (id: string) => unknown): object =>
    Object.fromEntries(section.events.map((written) => [written, describe(parseId(written, registry.era))]));
  return {
    edition: 'java',
    status: byEvent((id) => resolver.statusOf(id)),
    events: byEvent((id) => rowsOf(resolver.choicesOf(id))),
    subtitles: byEvent((id) => subtitleOf(registry.events.get(id)) ?? null),
    playback: byEvent((id) =>
      distinctChoicesOf(resolver.choicesOf(id)).map((choice) => playbackOf(registry, choice, section)),
    ),
    eventCount: registry.events.size,
    rejected: rejectedPathsOf(registry),
    reloadFails: isAtLeast(registry.stack.version, '1.14') && acyclicEventsOf(registry).size < registry.events.size,
  };
}
