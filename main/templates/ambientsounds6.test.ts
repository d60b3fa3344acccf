import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { Project } from '#shared/project/project.ts';
import { PRESETS } from '#shared/world/presets.ts';
import type { World } from '#shared/world/world.ts';
import { openStack } from '../workspace/open-pack.ts';
import { createFromTemplate, type Template } from './templates.ts';

const AUDIBLE_VOLUME = 0.06;
const FOREST = PRESETS.forest.world;

let folder: string;
let template: Template;
let project: Project;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'starter-'));
  template = await createFromTemplate(join(import.meta.dirname, '../../packs'), 'ambientsounds6', folder);
  project = new Project(await openStack(folder, []));
});
afterAll(() => rmSync(folder, { recursive: true }));

function volumesIn(world: Partial<World>): Record<string, number> {
  const { sounds } = project.simulate({ world }).ambientsounds as { sounds: Record<string, { volume: number }> };
  return Object.fromEntries(Object.entries(sounds).map(([id, { volume }]) => [id, volume]));
}

const heardIn = (world: Partial<World>) =>
  Object.entries(volumesIn(world))
    .flatMap(([id, volume]) => (volume > AUDIBLE_VOLUME ? id : []))
    .sort()
    .join(' ');

describe('the AmbientSounds 6 starter, from the sliders alone', () => {
  test('opens on a forest morning', () => {
    expect(heardIn(template.scenario.world as World)).toBe(
      'forest/birdsong forest/leaves forest/woodpecker outdoors/breeze',
    );
  });

  test.each<[string, Partial<World>, string]>([
    ['a forest night', { ...FOREST, time: 18_000 }, 'forest/leaves forest/night.crickets forest/owl outdoors/breeze'],
    ['the plains at noon', {}, 'outdoors/breeze plains/grasshoppers plains/skylark'],
    ['the plains at night', PRESETS.night.world, 'outdoors/breeze plains/night.crickets'],
    ['a storm', PRESETS.storm.world, 'outdoors/breeze rain/drops storm/downpour storm/thunder'],
    ['a desert in wet weather', { biome: 'minecraft:desert', rain: 1 }, 'outdoors/breeze'],
    [
      'snowfall',
      { biome: 'minecraft:snowy_beach', rain: 1, time: 18_000 },
      'high_wind/gusts outdoors/breeze shore/waves',
    ],
    ['a cave', PRESETS.cave.world, 'cave/drips cave/rumble'],
    ['a cave under a storm', { ...PRESETS.storm.world, height: -40 }, 'cave/drips cave/rumble'],
    ['the sky over a forest', { ...FOREST, height: 80 }, 'high_wind/gusts'],
    ['a peak', PRESETS.peak.world, 'high_wind/gusts outdoors/breeze'],
    ['the shore', PRESETS.shore.world, 'outdoors/breeze shore/gulls shore/waves'],
    ['a dive', PRESETS.diving.world, 'underwater/bubbles'],
    ['a deep dive in a storm', { ...PRESETS.storm.world, underwater: 20, height: -22 }, 'underwater/bubbles'],
    ['the Nether', PRESETS.nether.world, 'nether.depths/embers nether.depths/rumble'],
    ['the End', PRESETS.end.world, 'end.void/wind'],
  ])('plays %s', (_, world, expected) => {
    expect(heardIn(world)).toBe(expected);
  });

  test('rain hushes the birds', () => {
    const wet = volumesIn({ ...FOREST, rain: 1 });
    expect(wet['rain/drops']).toBeGreaterThan(0.5);
    expect(wet['forest/birdsong']).toBeLessThan(volumesIn(FOREST)['forest/birdsong']! / 3);
  });

  test('light calms a cave', () => {
    const rumbleAt = (light: number) => volumesIn({ height: -40, light })['cave/rumble']!;
    expect(rumbleAt(15)).toBeLessThan(rumbleAt(0));
  });

  test('no biome and no height is silent', () => {
    const heights = Array.from({ length: 40 }, (_, step) => ({ ...FOREST, height: 2 * step - 20 }));
    const worlds = [...BIOME_IDS.map((biome) => ({ biome })), ...heights];
    expect(worlds.filter((world) => heardIn(world) === '')).toEqual([]);
  });
});
