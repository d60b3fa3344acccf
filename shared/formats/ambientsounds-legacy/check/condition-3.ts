import { respelling } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import type { Range } from '../../ambientsounds/range.ts';
import { isUnknownBlock } from '../game/blocks.ts';
import { MATERIALS } from '../game/materials.ts';
import type { Game } from '../names.ts';
import { lowerCaseId } from '../patterns.ts';
import { regionProperties } from '../version-3/properties.ts';
import { RANGE_KEYS, STEP_KEYS, WEATHER_KEYS, type Condition, type Side } from '../version-3/values.ts';
import { checkNotEmpty, checkPatterns } from './common.ts';

const SKIPPED_BY_ALWAYS = [
  ...RANGE_KEYS,
  ...WEATHER_KEYS,
  ...'day night outside biomes bad-biomes special-biomes regions bad-regions blocks variants'.split(' '),
];
const WIPED_BY_VARIANTS = ['pitch', 'mute', 'fade-volume', 'fade-pitch', ...STEP_KEYS] as const;

function* checkRange(key: string, range: Range | undefined): Generator<Problem> {
  if (!range) return;
  const { min = -Infinity, max = Infinity, fade = 0 } = range;
  if (min > max) {
    const message = `"${key}" has min ${min} above max ${max}, so it never fits. Swap the two.`;
    yield error('empty-range', locationOf(range, 'min'), message);
  } else if (fade < 0 || (min === max && range.fade !== undefined)) {
    const cause = fade < 0 ? 'A fade below 0 is silent everywhere' : 'A fade is silent at both limits';
    yield error('empty-range', locationOf(range, 'fade'), `${cause}, so "${key}" never fits. Remove "fade".`);
  }
}

function* checkBlocks({ blocks }: Condition, side: Side, game: Game): Generator<Problem> {
  if (!blocks) return;
  for (const key of ['materials', 'bad-materials'] as const) {
    const names = blocks[key];
    if (!names) continue;
    if (side === 'sound') {
      const message = `"${key}" on a sound crashes the game. Test it on the region, or on a region of its own.`;
      yield error('crashes-on-sound', keyLocationOf(blocks, key), message);
    }
    for (const [index, name] of names.entries()) {
      if (MATERIALS[game].includes(name.toLowerCase())) continue;
      const location = locationOf(names, index);
      const { question = 'Stone is "rock", and dirt is "ground".', fix } = respelling(location, name, MATERIALS[game]);
      yield warning('unknown-material', location, `Minecraft ${game} has no material "${name}". ${question}`, fix);
    }
  }
  yield* checkNotEmpty(blocks.materials, 'materials');
  if (blocks['bad-materials'] && !blocks.materials) {
    const message =
      '"bad-materials" alone never fits, so this never plays. Add "materials" with those that may be there.';
    yield error('bad-materials-alone', keyLocationOf(blocks, 'bad-materials'), message);
  }
}

function* checkTraits({ 'special-biomes': traits }: Condition, side: Side, game: Game): Generator<Problem> {
  if (!traits) return;
  const { 'top-block': topBlocks, ...limits } = traits;
  for (const [key, range] of Object.entries(limits)) yield* checkRange(key, range);
  if (game === '1.16' && traits['trees-per-chunk']) {
    const message = 'On Minecraft 1.16 no biome ever meets "trees-per-chunk". List the biomes instead.';
    yield warning('other-version-key', keyLocationOf(traits, 'trees-per-chunk'), message);
  }
  if (!topBlocks) return;
  if (side === 'sound') {
    const message = '"top-block" on a sound crashes the game. Test it on the region, or on a region of its own.';
    yield error('crashes-on-sound', keyLocationOf(traits, 'top-block'), message);
  }
  for (const [index, block] of topBlocks.entries()) {
    if (game === '1.12' && isUnknownBlock(lowerCaseId(block)))
      yield warning('unknown-block', locationOf(topBlocks, index), `Minecraft 1.12 has no block "${block}".`);
  }
}

function* checkProperties(condition: Condition, side: Side): Generator<Problem> {
  const stepKey = side === 'region' && !isWritten(condition, 'fade-in-volume') ? 'fade-volume' : 'fade-in-volume';
  if ((condition[stepKey] ?? 1) <= 0) {
    const message = `With "${stepKey}" at ${condition[stepKey]} the volume never rises, so nothing is heard. 1 starts at once.`;
    yield error('never-fades-in', locationOf(condition, stepKey), message);
  }
  if (side === 'sound' || condition.always !== undefined) return;
  for (const key of WIPED_BY_VARIANTS.filter((name) => isWritten(condition, name))) {
    const property = key === 'fade-volume' ? 'fade-in-volume' : key === 'fade-pitch' ? 'fade-in-pitch' : key;
    const wipes = (variant: Condition): boolean =>
      !isWritten(variant, key) &&
      !isWritten(variant, property) &&
      regionProperties(variant)[property] !== regionProperties(condition)[property];
    if (!condition.variants?.some(wipes)) continue;
    const message = `A variant that does not repeat "${key}" resets it. Write it in every variant, or on the sounds.`;
    yield warning('wiped-by-variant', keyLocationOf(condition, key), message);
  }
}

/** Checks that need only one condition. */
export function* checkCondition(condition: Condition, side: Side, game: Game): Generator<Problem> {
  yield* checkProperties(condition, side);
  if (condition.always !== undefined) {
    for (const key of SKIPPED_BY_ALWAYS.filter((name) => isWritten(condition, name))) {
      const message = `The game skips "${key}" because "always" is set. Remove one of them.`;
      yield warning('ignored-beside-always', keyLocationOf(condition, key), message);
    }
    return;
  }
  for (const key of RANGE_KEYS) yield* checkRange(key, condition[key]);
  for (const key of ['biomes', 'variants', ...(side === 'region' ? (['regions'] as const) : [])] as const)
    yield* checkNotEmpty(condition[key], key);
  for (const key of ['biomes', 'bad-biomes'] as const) yield* checkPatterns(condition[key] ?? [], key);
  yield* checkBlocks(condition, side, game);
  yield* checkTraits(condition, side, game);
}
