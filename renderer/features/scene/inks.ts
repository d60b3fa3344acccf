import { MARK } from '#shared/formats/ambientsounds/scan/trace.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import { tokenValue } from '#renderer/ui/theme.ts';
import type { Picture } from './picture.ts';

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

const BAND_TOKENS = ['--series-2', '--series-4', '--series-1', '--series-3', '--series-6'];
export const BEYOND_TOKEN = '--text-faint';
export const SKY_TOKEN = '--series-5';
export const RAN_OUT_TOKEN = '--series-7';

export const bandToken = (band: number): string => BAND_TOKENS[band % BAND_TOKENS.length] ?? BEYOND_TOKEN;

const MATERIALS: readonly (readonly [RegExp, string])[] = [
  [/lava|magma|fire/, 'fire'],
  [/water|bubble/, 'water'],
  [/leaves|kelp|vine|cactus|moss/, 'leaves'],
  [/grass|fern|sapling/, 'grass'],
  [/glass|ice|snow|quartz|wool/, 'pale'],
  [/sand|end_stone|hay/, 'sand'],
  [/dirt|mud|podzol|farmland|terracotta|netherrack/, 'soil'],
  [/log|wood|planks|door|oak|spruce|birch|shelf|table|chest|barrel/, 'wood'],
];

function materialToken({ id, light }: Pick<SceneBlock, 'id' | 'light'>): string {
  const name = id.slice(id.indexOf(':') + 1);
  return `--material-${MATERIALS.find(([words]) => words.test(name))?.[1] ?? (light > 0 ? 'fire' : 'rock')}`;
}

function rgbOf(token: string): Rgb {
  const digits = tokenValue(token).slice(1);
  // The minifier shortens #ffffff to #fff.
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits.slice(0, 6), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const along = (part: 0 | 1 | 2): number => from[part] + (to[part] - from[part]) * share;
  return [along(0), along(1), along(2)];
}

const UNREACHED_FADE = 0.6;
const WEIGHTLESS_FADE = 0.3;
const BAND_TINT = 0.46;
const FLAT_AIR_STRENGTH = 0.5;

/** The colours of one picture in the present theme. */
export class Inks {
  readonly background = rgbOf('--surface-sunken');
  readonly sky = rgbOf(SKY_TOKEN);
  readonly ranOut = rgbOf(RAN_OUT_TOKEN);
  readonly accent = rgbOf('--accent');
  private readonly tints: Rgb[] = [];
  private readonly byBand: readonly Rgb[];
  /** By palette index: its colour in each band, beyond the bands, and where it was never reached. */
  private readonly byBlock: readonly (readonly Rgb[])[];

  constructor(private readonly picture: Picture) {
    const { bands, trace, scene } = picture;
    const tokens = scene.terrain.blocks.map(materialToken);
    this.byBand = [...bands.map((_, band) => rgbOf(bandToken(band))), rgbOf(BEYOND_TOKEN)];
    const shadesOf = (material: Rgb): Rgb[] => {
      const weightless = mix(material, this.background, WEIGHTLESS_FADE);
      const counted = bands.map(({ weight }, band) =>
        weight === 0 ? weightless : mix(material, this.byBand[band] ?? material, BAND_TINT),
      );
      return [...counted, weightless, trace ? mix(material, this.background, UNREACHED_FADE) : material];
    };
    const shades = new Map(Array.from(new Set(tokens), (token) => [token, shadesOf(rgbOf(token))]));
    this.byBlock = tokens.map((token) => shades.get(token) ?? []);
  }

  /** Of the block in a cell of the picture. */
  block(index: number): Rgb {
    const { blocks, marks, cellBands, bands } = this.picture;
    const shade = (marks[index] ?? 0) & MARK.reached ? (cellBands[index] ?? 0) : bands.length + 1;
    return this.byBlock[blocks[index] ?? 0]?.[shade] ?? this.background;
  }

  /** Of reached air. */
  air(index: number): Rgb {
    return this.byBand[this.picture.cellBands[index] ?? 0] ?? this.background;
  }

  /** The same over the background, for a picture without depth. */
  tintedAir(index: number): Rgb {
    const band = this.picture.cellBands[index] ?? 0;
    return (this.tints[band] ??= mix(this.background, this.air(index), FLAT_AIR_STRENGTH * this.airOpacity(index)));
  }

  /** Air beyond the groups counts for little, and is drawn thinner. */
  airOpacity(index: number): number {
    return this.picture.cellBands[index] === this.picture.bands.length ? 0.3 : 1;
  }
}
