import { memoize } from '#shared/basics/memoize.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isWritten } from '#shared/schema/origin.ts';
import { WATER } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Terrain } from '#shared/world/scene/terrain.ts';
import { matchesBlock, parseBlockEntry } from '../block-entry.ts';
import { DEFAULT_SETTINGS, type Settings } from '../fields/settings.ts';
import type { Engine } from '../model.ts';
import { hasLaterKeys, type LATER_KEYS, type RuleSet } from '../release.ts';

/** In the game the installed mod decides. Here it is the release that engine.json was written for. */
function scannerFor({ version, settings }: Engine, wanted?: RuleSet): RuleSet {
  if (version === '5') return 'as5';
  if (wanted) return wanted;
  if (settings === DEFAULT_SETTINGS || hasLaterKeys(settings)) return 'as6';
  return isWritten(settings, 'air-pocket-distance') || /^3\.[01](\.|$)/.test(settings.version ?? '')
    ? 'as6-early'
    : 'as6';
}

/** An item of `air-pocket-groups`, placed. It covers nothing if `last` is below `first`. */
export interface Band {
  readonly first: number;
  readonly last: number;
  readonly weight: number;
}

export function bandsOf(groups: readonly { readonly distance: number; readonly weight: number }[] = []): Band[] {
  let next = 0;
  return groups.map(({ distance, weight }) => {
    const first = next;
    next += Math.max(0, distance);
    return { first, last: next - 1, weight };
  });
}

/** The index of the band that covers a distance, or the number of bands if none does. */
export function bandAt(bands: readonly Band[], distance: number): number {
  const index = bands.findIndex(({ last }) => distance <= last);
  return index < 0 ? bands.length : index;
}

/** All that a flood needs of an engine, as plain data. */
export interface Scanning {
  readonly scanner: RuleSet;
  readonly hasMaterials: boolean;
  readonly settings: Settings & Readonly<Record<(typeof LATER_KEYS)[number], number>>;
}

/** The same, with what follows from it. */
export interface Rules extends Scanning {
  readonly bands: readonly Band[];
  readonly airRadius: number;
  readonly waterFluids: readonly string[];
}

const withDefaults = memoize((settings: Settings) => ({ ...DEFAULT_SETTINGS, ...settings }) as Scanning['settings']);

export function scanningOf(engine: Engine, scene: Scene): Scanning {
  const { hasMaterials, settings } = engine;
  return { scanner: scannerFor(engine, scene.section.scanner), hasMaterials, settings: withDefaults(settings) };
}

export function rulesFor({ scanner, hasMaterials, settings }: Scanning): Rules {
  return {
    scanner,
    hasMaterials,
    settings,
    bands: bandsOf(settings['air-pocket-groups']),
    airRadius: settings[scanner === 'as6' ? 'air-distance' : 'air-pocket-distance'],
    waterFluids: scanner === 'as6' ? (settings.water ?? []).map(withNamespace) : [WATER],
  };
}

const wallsByTerrain = memoize((_terrain: Terrain) => ({ solids: '', isWall: new Uint8Array() }));

/** By palette index: 1 where the flood stops. A save's palette is long and grows, so only its new blocks are judged. */
export function wallsIn(terrain: Terrain, { scanner, hasMaterials, settings }: Scanning): Uint8Array {
  const version = scanner === 'as5' ? '5' : '6';
  const known = wallsByTerrain(terrain);
  const spelling = JSON.stringify([version, hasMaterials, settings.solids]);
  const judged = known.solids === spelling ? known.isWall : [];
  if (judged.length === terrain.blocks.length) return known.isWall;
  const solids = (settings.solids ?? []).map((entry) => parseBlockEntry(entry, version, hasMaterials));
  known.solids = spelling;
  return (known.isWall = Uint8Array.from(
    terrain.blocks,
    (block, index) =>
      judged[index] ?? Number(!block.isAir && (block.isFullCube || solids.some((entry) => matchesBlock(entry, block)))),
  ));
}

/** What the mod divides the air count by. It is meant as the number of cells within a radius, but is a bit more. */
export function airYardstick(radius: number): number {
  return radius <= 0 ? 0 : (radius * (radius + 1)) / 2 + (4 * (radius - 1) * radius * (radius + 1)) / 3;
}
