import { InputError } from '#shared/basics/input-error.ts';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { biomeFactsIn } from '#shared/minecraft/linked-biomes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { EYE_HEIGHT_BLOCKS, ticksAtSunHour } from '#shared/world/world.ts';
import { DEFAULT_SETTINGS, type Settings } from '../fields/settings.ts';
import { FORMAT_ID } from '../names.ts';
import { nearbyBiomeOf } from './nearby-biome.ts';
import type { NearbyBiome } from './section.ts';

// The mod prints numbers with the system's decimal mark, which may be the comma that also separates the pairs.
const NUMBER = String.raw`-?\d+(?:[.,]\d+)?`;
const ID = String.raw`[\w.-]+:[\w./-]+`;

const numberOf = (text: string): number => Number(text.replace(',', '.'));

const withoutGaps = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as Value;

class Overlay {
  private readonly text: string;

  constructor(pasted: string) {
    // Colour codes come along when it is copied from a log.
    this.text = pasted.replaceAll(/\u00a7./g, '').replaceAll('−', '-');
  }

  /** What the groups of `pattern` catch after the first `key:`. */
  after(key: string, pattern: string): string[] {
    return new RegExp(String.raw`(?<![\w:-])${key}:\s*${pattern}`).exec(this.text)?.slice(1) ?? [];
  }

  number(key: string): number | undefined {
    // A feature or a category may have the name of a reading.
    const readings = this.text.replace(/features:\s*\[[^\]]*\]/, '').split('b-volume')[0] ?? '';
    return new Overlay(readings).after(key, `(${NUMBER})`).map(numberOf)[0];
  }

  flag(key: string): boolean | undefined {
    return this.after(key, '(true|false)').map((word) => word === 'true')[0];
  }
}

function hourOf(overlay: Overlay): number | undefined {
  if (overlay.number('sun') !== undefined) return overlay.number('time');
  // In version 5, `time` is not an hour.
  const isNight = overlay.flag('night');
  return isNight === undefined ? undefined : isNight ? 0 : 12;
}

/** The two figures in brackets. With decimal commas `(2,5,3)` reads two ways, and the average lies between them. */
function relativeHeights(pair: string, average: number): readonly number[] | undefined {
  const parts = pair.split(',').map((part) => part.trim());
  const splits = parts.slice(1).map((_, index) => [parts.slice(0, index + 1), parts.slice(index + 1)]);
  const pairs = splits
    .map((halves) => halves.map((half) => Number(half.join('.'))))
    .filter((two) => two.every(Number.isFinite));
  const isWholeBlocksApart = ([a = 0, b = 0]: number[]): boolean => Math.abs(a - b - Math.round(a - b)) < 0.015;
  const isAround = (two: number[]): boolean => Math.min(...two) <= average && average <= Math.max(...two);
  return pairs.find((two) => isWholeBlocksApart(two) && isAround(two)) ?? pairs[0];
}

function heightsOf(overlay: Overlay): Partial<Record<'eyeY' | 'averageHeight' | 'minHeight' | 'maxHeight', number>> {
  const [above, average, pair] = overlay.after(
    'height',
    String.raw`r:\s*(${NUMBER}),\s*a:\s*(${NUMBER})(?:\s*\((.*?)\))?`,
  );
  if (above === undefined || average === undefined) return {};
  const eyeY = roundTo(numberOf(average) + numberOf(above), 2);
  const grounds = (relativeHeights(pair ?? '', numberOf(above)) ?? []).map((blocks) => Math.round(eyeY - blocks));
  const extremes = grounds.length > 0 && { minHeight: Math.min(...grounds), maxHeight: Math.max(...grounds) };
  return { eyeY, averageHeight: numberOf(average), ...extremes };
}

function featuresOf(overlay: Overlay): Record<string, number> | undefined {
  const [list] = overlay.after('features', String.raw`\[([^\]]*)\]`);
  if (list === undefined) return undefined;
  const pairs = list.matchAll(new RegExp(String.raw`([^\s,:]+):\s*(${NUMBER}(?![\w]))`, 'g'));
  return Object.fromEntries(Array.from(pairs, ([, name = '', strength = '']) => [name, numberOf(strength)]));
}

function biomesOf(overlay: Overlay, settings: Settings, stack: PackStack | undefined): NearbyBiome[] | undefined {
  const [whole, list = ''] = overlay.after('b-volume', String.raw`${NUMBER}\((${NUMBER})\)(.*)`);
  if (whole === undefined) return undefined;
  const radius = 2 * settings['biome-scan-distance'] * settings['biome-scan-count'];
  const found = list.matchAll(new RegExp(String.raw`(${ID}):\s*${NUMBER}\((${NUMBER})\)`, 'g'));
  return Array.from(found, ([, id = '', fit = '']) => {
    const distance = roundTo(radius * Math.sqrt(clamp(1 - numberOf(fit) / numberOf(whole), 0, 1) || 0), 2);
    return nearbyBiomeOf(id, distance, stack && biomeFactsIn(stack, id));
  });
}

/**
 * The scenario in which the mod printed this `/ambient-debug` overlay: its readings pinned, and the sliders near them.
 */
export function scenarioOfOverlay(text: string, settings: Settings = DEFAULT_SETTINGS, stack?: PackStack): Scenario {
  const overlay = new Overlay(text);
  const [raining, snowing, thundering] = ['rain', 'snow', 'storm'].map((key) => overlay.flag(key));
  const isWet = raining || snowing || thundering || (overlay.number('rainSurfaceVolume') ?? 0) > 0;
  const features = featuresOf(overlay);
  const readings = withoutGaps({
    dimension: overlay.after('dim-name', `(${ID})`)[0],
    hour: hourOf(overlay),
    raining,
    snowing,
    thundering,
    worldRaining: isWet || undefined,
    ...heightsOf(overlay),
    underwater: overlay.number('underwater'),
    temperature: overlay.number('temp'),
    light: overlay.number('light'),
    blockLight: overlay.number('block-light'),
    skyLight: overlay.number('sky-light'),
    air: overlay.number('air'),
    sky: overlay.number('sky'),
    biomes: biomesOf(overlay, settings, stack),
    features,
    // Otherwise the typical blocks of the place would add features that the game did not find.
    blocks: features && [],
  });
  if (Object.keys(readings).length === 0) {
    throw new InputError('This is not the text of /ambient-debug. It has pairs such as "night:false" and "light:0".');
  }
  const { dimension, biomes, hour, averageHeight = 64, eyeY, underwater } = readings;
  const world = withoutGaps({
    dimension,
    biome: biomes?.[0]?.id,
    time: hour === undefined ? undefined : ticksAtSunHour(hour),
    groundY: Math.round(averageHeight),
    height: eyeY === undefined ? undefined : Math.round(eyeY - EYE_HEIGHT_BLOCKS - averageHeight) || 0,
    rain: isWet ? 1 : 0,
    thunder: thundering,
    underwater: underwater === undefined ? undefined : Math.max(0, underwater),
  });
  return { version: 1, world, [FORMAT_ID]: readings };
}
