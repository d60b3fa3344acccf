import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { trim, wordsOf } from './java-text.ts';
import { quotedPiecesOf } from './text.ts';

// What ETF does to the values of some conditions before it reads them as text.

/** `iregex:` and `ipattern:` are not exempt. */
const isSpared = (value: string): boolean => /^(?:regex|pattern):/.test(value);

const OLD_BIOME_NAMES = new Map(
  Object.entries({
    ExtremeHills: 'stony_peaks',
    ExtremeHillsEdge: 'meadow',
    ForestHills: 'forest',
    TaigaHills: 'taiga',
    DesertHills: 'desert',
    JungleHills: 'jungle',
    Swampland: 'swamp',
    Hell: 'nether_wastes',
    Sky: 'the_end',
    IcePlains: 'snowy_plains',
    IceMountains: 'snowy_slopes',
    MushroomIsland: 'mushroom_fields',
    MushroomIslandShore: 'mushroom_fields',
  }),
);

function modernBiomeName(word: string): string {
  const name = withoutMinecraft(word);
  return OLD_BIOME_NAMES.get(name) ?? (name.includes('_') ? name : name.replaceAll(/(?<!^)[A-Z]/g, '_$&'));
}

export function rewriteBiomes(value: string): string {
  if (isSpared(value)) return value;
  const print = value.startsWith('print:') ? 'print:' : '';
  return print + trim(wordsOf(value.slice(print.length)).map(modernBiomeName).join(' ')).toLowerCase();
}

export const rewriteNames = (value: string): string =>
  isSpared(value) ? value : trim(quotedPiecesOf(value).join(' '));

export const dropMinecraft = (value: string): string => trim(value.replaceAll(/(?<![^ \t-\r])minecraft:/g, ''));
