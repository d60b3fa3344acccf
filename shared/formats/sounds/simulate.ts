import { byCodeUnit } from '#shared/basics/words.ts';
import { isLegalNamespace, parseId } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { playbackOf } from '#shared/sound-events/playback.ts';
import { acyclicEventsOf } from '#shared/sound-events/references.ts';
import { registryOf, subtitleOf, type Registry } from '#shared/sound-events/registry.ts';
import { Resolver } from '#shared/sound-events/resolver.ts';
import { distinctChoicesOf, rowsOf, soundsSectionOf } from '#shared/sound-events/section.ts';
import type { Scenario } from '#shared/world/scenario.ts';

function rejectedPathsOf({ ownFiles, era }: Registry): string[] {
  return ownFiles
    .filter(
      ({ namespace, readErrors, stoppers }) =>
        isLegalNamespace(namespace, era) && readErrors.length + stoppers.length > 0,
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
