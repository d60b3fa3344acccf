import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '#shared/text/text-edit.ts';
import { assistantFor } from './assistant.ts';
import { EXAMPLE_TYPE } from './testing/example-type.ts';

const assistant = assistantFor(EXAMPLE_TYPE);
const names = {
  region: ['cave', 'a"$1}'],
  'local in a.json': ['mine'],
  'local in b.json': ['theirs'],
  biome: ['plains'],
  file: ['wind'],
};
const ROOT_KEYS = ['sounds', 'regions', 'local', 'events', 'x-note'];
const inSound = (members: string) => `{"sounds": [{${members}}]}`;

// A bar marks the cursor.
const complete = (marked: string) =>
  assistant.complete(marked.replace('|', ''), marked.indexOf('|'), { path: 'a.json', names });
const hover = (marked: string) => assistant.hover(marked.replace('|', ''), marked.indexOf('|'));

function accept(marked: string, label: string) {
  const { start, end, snippet, earlierEdit } = complete(marked).find((offer) => offer.label === label)!;
  const text = snippet.replaceAll(
    /\\(.)|\$0|\$\{0:(.*?)\}/g,
    (_, escaped, selected) => escaped ?? (selected ? `«${selected}»` : '|'),
  );
  return applyEdits(marked.replace('|', ''), [{ start, end, text }, ...(earlierEdit ? [earlierEdit] : [])]);
}

describe('completion offers', () => {
  it.each([
    ['every key in an empty object', '{|}', ROOT_KEYS],
    ['keys in an object that is never closed', '{ "re|', ROOT_KEYS],
    ['no key that is set, before or after', '{"local": "", | "sounds": []}', ['regions', 'events', 'x-note']],
    ['the key under the cursor', '{"sou|nds": []}', ROOT_KEYS],
    [
      'required keys first, and only useful keys of this version',
      inSound('|'),
      ['name', 'volume', 'loop', 'mode', 'pause', 'variants'],
    ],
    ['choices', inSound('"mode": "|"'), ['fade', 'cut']],
    ['choices in a nested variant', inSound('"variants": [{}, {"mode": |}]'), ['fade', 'cut']],
    ['choices under lenient syntax', "{sounds = [{ # it's\n 'mode' => f| }]}", ['fade', 'cut']],
    ['choices below a quote that was left open', '{"local": "oops,\n"sounds": [{"mode": |', ['fade', 'cut']],
    ['choices in the first of two equal keys', '{"sounds": [{"mode": |}], "sounds": 1}', ['fade', 'cut']],
    ['booleans', inSound('"loop": t|'), ['true', 'false']],
    ['no booleans in quotes', inSound('"loop": "|"'), []],
    ['the default of a number', inSound('"volume": |'), ['1']],
    ['nothing while a number is typed', inSound('"volume": 0.|'), []],
    ['names in a list', '{"regions": ["x", "|"]}', names.region],
    ['a list or a lone name', '{"regions": |}', ['[…]', ...names.region]],
    ["this file's private names, then suggestions", '{"local": "|"}', ['mine', 'plains']],
    ['every option of a union', '{"events": {"a": |}}', ['wind', '{…}']],
    ['the root in an empty file', '|', ['{…}']],
    ['nothing for the keys of a map', '{"events": {|}}', []],
    ['nothing under an unknown key', '{"constructor": {|}}', []],
    ['nothing behind a closing quote', '{"local": "a"|}', []],
    ['nothing in a line comment', '{ // so|\n}', []],
    ['nothing in an open block comment', '{ /* so|', []],
    ['nothing after the root', '{} |', []],
  ])('%s', (_, marked, labels) => {
    expect(complete(marked).map(({ label }) => label)).toEqual(labels);
  });
});

it('narrows a list of thousands to the names that hold the typed letters in order', () => {
  const region = Array.from({ length: 3000 }, (_, index) => `Take${index}`);
  const labels = (marked: string) =>
    assistant
      .complete(marked.replace('|', ''), marked.indexOf('|'), { path: 'a.json', names: { region } })
      .map(({ label }) => label);
  expect(labels('{"regions": ["tK999|"]}')).toEqual(['Take999', 'Take1999', 'Take2999']);
  expect(labels('{"regions": ["|tK999"]}')).toEqual(region);
});

describe('accepting a completion', () => {
  it.each([
    [inSound('|'), 'volume', inSound('"volume": «1»')],
    [inSound('lo|'), 'loop', inSound('"loop": «true»')],
    [inSound('"mo|"'), 'mode', inSound('"mode": "|"')],
    [inSound('"vo|'), 'volume', inSound('"volume": «1»')],
    [inSound('"vo|, "loop": true'), 'volume', inSound('"volume": «1», "loop": true')],
    [inSound('"vo|l": 0.5'), 'volume', inSound('"volume": 0.5')],
    ['{\n"re|\n"local": ""}', 'regions', '{\n"regions": ["|"],\n"local": ""}'],
    ['{"local": "" // why\r\n|\r\n}', 'regions', '{"local": "", // why\r\n"regions": ["|"]\r\n}'],
    ['{"sounds":[]|}', 'local', '{"sounds":[], "local":"|"}'],
    ['{"local": |\n"sounds": []}', 'mine', '{"local": "mine",\n"sounds": []}'],
    ["{'local': 'm|i'}", 'mine', `{'local': "mine"}`],
    ['{"regions": ["x" | "y"]}', 'cave', '{"regions": ["x", "cave", "y"]}'],
    ['{"regions": ["minecraft:c|]}', 'cave', '{"regions": ["cave"]}'],
    ['{"regions": [|]}', 'a"$1}', '{"regions": ["a\\"$1}"]}'],
    ['{"sounds": [|]}', '{…}', '{"sounds": [{ "name": "|" }]}'],
  ])('%j with %s gives %j', (marked, label, expected) => {
    expect(accept(marked, label)).toBe(expected);
  });
});

describe('hover', () => {
  it.each([
    [inSound('"vol|ume": 1'), 'Volume', ['How loud.', 'Number, 0 to 1. Default: 1.']],
    [inSound('"volume": |1'), 'Volume', ['How loud.', 'Number, 0 to 1. Default: 1.']],
    [
      inSound('pa|use: 1'),
      'Pause',
      ['Between | plays.', 'Whole number, at least 0, in ticks. When not set: no pause.'],
    ],
    [inSound('"na|me": ""'), 'Name', ['Its name.', 'Text. Required.']],
    [inSound('"mo|de": ""'), 'Mode', ['How it starts.', 'Text.', 'Choices: fade, cut.']],
    [inSound('"mode": "c|ut"'), 'Mode', ['cut: At once.', 'How it starts.', 'Text.']],
    [inSound('"leg|acy": 1'), 'Legacy', ['Old.', 'Only version 1 reads this.', 'Number.']],
    [inSound('"ign|ored": 1'), 'Ignored', ['Nothing.', 'The game ignores it.', 'Number.']],
    ['{"regions": ["c|ave"]}', 'Regions', ['A region.', 'Where.', 'Text or list of texts.']],
    ['{"events": {"my.e|vent": {}}}', 'my.event', ['An event.', 'Text or sound.']],
  ])('explains %j', (marked, title, paragraphs) => {
    expect(hover(marked)).toMatchObject({ title, paragraphs });
  });

  it.each(['{"unkn|own": 1}', '{ | }', '{"local": "" /* lo|cal */}'])('has nothing on %j', (marked) => {
    expect(hover(marked)).toBeUndefined();
  });
});

it('answers anywhere in any text with a range on the line of the cursor', () => {
  const piece = fc.constantFrom(...'{}[]:,"\'\\#\n\r ', '/*', '"sounds":[{', '"mode":', '{"regions":', 'lo');
  const half = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const property = fc.property(half, half, (before, after) => {
    const marked = `{${before}|${after}`;
    const cursor = marked.indexOf('|');
    for (const { start, end } of [...complete(marked), ...[hover(marked) ?? []].flat()]) {
      expect([start <= cursor, cursor <= end]).toEqual([true, true]);
      expect(`{${before}${after}`.slice(start, end)).not.toMatch(/[\r\n]/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
