import { BLOCK, BLOCK_TAG } from '#shared/minecraft/game-facts.ts';
import { list, number, object, text } from '#shared/schema/declare.ts';
import type { Common, Fields, ListField, NumberField, ObjectField, TextField, Typed } from '#shared/schema/field.ts';
import { parseBlockEntry } from '../block-entry.ts';
import type { Version } from '../names.ts';
import type { Range } from '../range.ts';

// Shapes that many fields share.

type Scale = Required<Pick<NumberField, 'usual'>> &
  Pick<NumberField, 'unit'> & {
    /** The lowest and the highest that the reading can be, where it has such bounds. */
    readonly lowest?: number;
    readonly highest?: number;
  };

const OUT_OF_REACH = 'The reading never reaches that value, so this never fits.';

export function range({ usual, unit, lowest, highest, ...common }: Common & Scale): ObjectField & Typed<Range> {
  const [low, high] = usual;
  const fields = {
    min: number({
      help: 'Below this it is silent.',
      whenAbsent: 'no lower limit',
      usual,
      unit,
      initial: low,
      ...(highest !== undefined && { max: highest, outOfRange: OUT_OF_REACH }),
    }),
    max: number({
      help: 'Above this it is silent.',
      whenAbsent: 'no upper limit',
      usual,
      unit,
      initial: high,
      ...(lowest !== undefined && { min: lowest, outOfRange: OUT_OF_REACH }),
    }),
    fade: number({
      help: 'How far inside each limit full volume is reached. At the limit itself it is then silent.',
      whenAbsent: 'a hard edge',
      usual: [0, (high - low) / 2],
      unit,
      initial: (high - low) / 10,
    }),
  };
  return object(fields, { widget: 'range', noun: 'range', initial: { min: low }, ...common });
}

export function tickSpan(common: Common): ObjectField & Typed<Range> {
  const scale = { min: 0, usual: [0, 2400], unit: 'ticks' } as const;
  const fields = {
    min: number({ help: 'The shortest time. 20 ticks are one second.', whenAbsent: '0', ...scale }),
    max: number({ help: 'The longest time. 20 ticks are one second.', whenAbsent: 'the same as min', ...scale }),
    fade: number({ help: 'Not used here.', unused: 'A time span has only min and max.' }),
  };
  return object(fields, { widget: 'span', noun: 'time span', initial: { min: 200, max: 600 }, ...common });
}

export type TextList = ListField & Typed<readonly string[]>;

export function texts(item: Omit<TextField, 'kind'>, options: Omit<ListField, 'kind' | 'item'>): TextList {
  return list(text(item), options);
}

export function blockEntries(version: Version, options: Common): TextList {
  const help =
    version === '6'
      ? 'A block (stone), a tag (#logs), or either with states (#leaves[persistent=false]).'
      : 'A block (stone), a tag (t->logs), or several filters joined by & (t->leaves&p->persistent=false).';
  const refuse = (entry: string): string | undefined => {
    const { defect } = parseBlockEntry(entry, version);
    return defect?.effect === 'fatal' ? defect.message : undefined;
  };
  return texts({ help, refuse, suggests: version === '6' ? [BLOCK_TAG, BLOCK] : [BLOCK] }, options);
}

/** A number that the mod limits to 0..1. */
export const SHARE = { min: 0, max: 1, outOfRange: 'The game uses the nearest value from 0 to 1.' } as const;

/** The game plays no pitch beyond these. */
export const PITCH = { min: 0.5, max: 2, outOfRange: 'The game uses the nearest value from 0.5 to 2.' } as const;

export const LIGHT = { usual: [0, 15], lowest: 0, highest: 15 } as const;

/** The scale of a height above the ground. */
export const RELATIVE = { usual: [-64, 128], unit: 'blocks' } as const;

export function underwaterPitch(
  more: Fields = {},
): ObjectField & Typed<Readonly<Record<'min' | 'max' | 'distance-factor', number>>> {
  return object(
    {
      min: number({ help: 'The start of the span of depth.', default: 0, usual: [0, 32], unit: 'blocks' }),
      max: number({ help: 'The end of the span of depth.', default: 0, usual: [0, 32], unit: 'blocks' }),
      'distance-factor': number({
        help: 'The change of pitch for each such span of depth. It does not stop at max.',
        default: 1,
        usual: [-1, 1],
        isProminent: true,
      }),
      ...more,
    },
    { help: 'Bends the pitch with the depth under water.', initial: { min: 0, max: 10, 'distance-factor': -0.3 } },
  );
}
