import { expect, it } from 'vitest';
import { withPin } from './pins.ts';

it.each([
  ['makes the sections on the way', {}, ['mod', 'air'], 0, { mod: { air: 0 } }],
  ['keeps other pins', { mod: { sky: 1 } }, ['mod', 'air'], false, { mod: { sky: 1, air: false } }],
  ['may be an empty object', {}, ['mod', 'blocks'], {}, { mod: { blocks: {} } }],
  ['takes emptied sections with it', { seed: 1, mod: { a: { b: 1 } } }, ['mod', 'a', 'b'], undefined, { seed: 1 }],
  ['that was never there can be removed', { seed: 1 }, ['mod', 'air'], undefined, { seed: 1 }],
])('a pin %s', (_, scenario, path, value, expected) => {
  expect(withPin(scenario, path, value)).toStrictEqual(expected);
});
