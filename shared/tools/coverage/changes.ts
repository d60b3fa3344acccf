import { sentenceCase, shortList } from '#shared/basics/words.ts';
import type { Verdict } from '#shared/format-kit/coverage/search-space.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { clockText } from '#shared/world/clock.ts';
import { patchBetween } from '#shared/world/merge-patch.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import { PLAIN_SCENARIO } from './coverage.ts';

const SLIDER_NAMES: Partial<Record<string, string>> = { groundY: 'ground level', underwater: 'under water' };
const MOST_CHANGES_LISTED = 6;

function valueText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return withoutMinecraft(String(value));
}

/** "time 18:00", "biome forest". */
function sliderText(key: keyof World, value: unknown): string {
  return `${SLIDER_NAMES[key] ?? key} ${key === 'time' ? clockText(Number(value)) : valueText(value)}`;
}

function pinTexts(patch: object, within: readonly string[] = []): string[] {
  return Object.entries(patch).flatMap(([key, value]: [string, unknown]) => {
    // The last two keys of the path are enough to identify a reading.
    const name = [...within.slice(-1), key].join(' ');
    if (value === null) return `${name} unpinned`;
    if (Array.isArray(value)) return `${name} pinned`;
    return typeof value === 'object' ? pinTexts(value, [...within, key]) : `${name} pinned to ${valueText(value)}`;
  });
}

/** "height -10, rain 1, air pinned to 0.2". Empty if nothing differs. */
export function changesInWords(before: Scenario, after: Scenario): string {
  const { world, scene, ...sections } = patchBetween(before, after);
  const changes = [
    ...Object.entries(world ?? {}).map(([key, value]) => sliderText(key as keyof World, value)),
    ...(scene === null ? ['no scene'] : []),
    ...Object.entries(sections).flatMap(([name, patch]) => {
      if (patch === null) return `${sentenceCase(name)} readings unpinned`;
      return typeof patch === 'object' ? pinTexts(patch) : [];
    }),
  ];
  return shortList(changes, MOST_CHANGES_LISTED).join(', ');
}

/** For a verdict that was searched for from the plain scenario. */
export function verdictInWords(verdict: Verdict): string {
  if (verdict.status === 'plays') return changesInWords(PLAIN_SCENARIO, verdict.scenario) || 'at noon on the plains';
  return verdict.status === 'never' ? verdict.reason : 'No scenario was found, but there may be one.';
}
