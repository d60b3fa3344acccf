import { list, object, text } from '#shared/schema/declare.ts';
import type { ValueOf } from '#shared/schema/field.ts';
import { OPERATORS } from '../logic/operators.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { SHEET_NAMES, sheetLabel } from '../sheets/catalogue.ts';
import { indexesBeside, naming, valuesBeside } from './narrowing.ts';

const SHEET_CHOICES = Object.fromEntries(SHEET_NAMES.map((name) => [name, sheetLabel(name)]));

const INDEX = text({
  help: 'Which reading of that sheet. On a sheet of block counts it is a full block name of 1.12, such as minecraft:water.',
  default: '',
  onNull: 'fault',
  isProminent: true,
  offersBeside: indexesBeside,
});

export const CONDITION = object(
  {
    sheet: text({
      help: 'The table of readings to look in. One that ends in _delta shows, for one tick, how much a reading changed.',
      default: '',
      choices: { ...SHEET_CHOICES, [DYNAMIC_SHEET]: 'The dynamics of this database' },
      onNull: 'fault',
      isProminent: true,
    }),
    index: INDEX,
    symbol: text({
      label: 'Operator',
      help: 'How the reading is compared with the value.',
      choices: Object.fromEntries(Array.from(OPERATORS, ([symbol, { words }]) => [symbol, `The reading ${words}`])),
      whenAbsent: 'the condition is never true',
      isProminent: true,
    }),
    value: text({
      help: 'A whole number, a text or the name of a list. There are no decimals, and a yes or no reads 1 or 0.',
      default: '',
      onNull: 'clear',
      offersBeside: valuesBeside,
      isProminent: true,
    }),
  },
  {
    help: 'Tests one reading of the world. Sets combine conditions.',
    noun: 'condition',
    widget: 'condition',
    initial: { sheet: 'w_general', index: 'rain', symbol: 'EQUAL', value: '1' },
  },
);

const CONDITION_NAME = text({
  help: 'A condition of this database.',
  refersTo: naming('condition'),
  choices: {
    _RAYCAST_SCAN_OUTDOORS: 'Built in: much of the sky is in sight',
    _FLOOD_SCAN_DEEP_INDOORS: 'Built in: no daylight is near',
  },
});
const CONDITION_NAMES = { onNull: 'fault', isProminent: true, widget: 'condition-names' } as const;

export const SET = object(
  {
    yes: list(CONDITION_NAME, { ...CONDITION_NAMES, label: 'All of', help: 'Every one of these must be true.' }),
    no: list(CONDITION_NAME, { ...CONDITION_NAMES, label: 'None of', help: 'Every one of these must be false.' }),
  },
  {
    help: 'Combines conditions, and switches machines. A set without conditions is always on.',
    noun: 'set',
    initial: { yes: [] },
  },
);

const DYNAMIC_ENTRY = object(
  {
    sheet: text({ help: 'The table of readings to look in.', default: '', choices: SHEET_CHOICES, isProminent: true }),
    index: INDEX,
  },
  {
    help: 'One reading to add.',
    noun: 'reading',
    widget: 'summand',
    initial: { sheet: 'scan_small', index: 'minecraft:water' },
  },
);

export const DYNAMIC = object(
  {
    entries: list(DYNAMIC_ENTRY, {
      label: 'Sum of',
      help: 'The readings to add up. Any that is not a whole number adds nothing.',
      onNull: 'fault',
      isProminent: true,
    }),
  },
  {
    help: `Adds readings up, such as still and flowing water. A condition finds the sum on the sheet ${DYNAMIC_SHEET}.`,
    noun: 'dynamic',
    initial: { entries: [] },
  },
);

export const LIST = object(
  {
    entries: list(text({ help: 'A value, exactly as the reading spells it.' }), {
      help: 'The values, such as biome numbers or item names.',
      onNull: 'fault',
      isProminent: true,
      widget: 'list-entries',
    }),
  },
  { help: 'Values that one condition can test for all at once.', noun: 'list', initial: { entries: [] } },
);

/** Its `value` is absent where the file says null. */
export type ConditionValue = ValueOf<typeof CONDITION>;
export type SetValue = ValueOf<typeof SET>;
export type DynamicValue = ValueOf<typeof DYNAMIC>;
