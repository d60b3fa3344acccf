import { describe, expect, test } from 'vitest';
import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import { contentOf, fileFromText } from '#shared/pack/pack-file.ts';
import type { Encoding } from '#shared/text/encoding.ts';
import { LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { GSON_BINDING } from './coercion.ts';
import { boolean, integer, lazy, list, map, number, object, text, union } from './declare.ts';
import type { JsonDocumentType } from './document-type.ts';
import type { Field } from './field.ts';
import { fieldAt, initialValueOf } from './navigate.ts';
import { isWritten, keyLocationOf, locationOf } from './origin.ts';
import { readFile } from './read.ts';

const help = '';
const pause = object(
  { ticks: integer({ help, required: true, min: 1 }), note: text({ help }) },
  { help, noun: 'pause' },
);
const root: Field = object(
  {
    volume: number({ help, default: 1, min: 0, max: 1, outOfRange: 'The game caps it.' }),
    pitch: number({ help, default: 1, onNull: 'clear' }),
    ticks: integer({ help, refuse: (value) => (value === 0 ? 'Not 0.' : undefined) }),
    loop: boolean({ help }),
    name: text({ help, onNull: 'fault' }),
    files: list(text({ help, refersTo: { kind: 'event', normalise: (name) => `ns:${name}` } }), { help }),
    biomes: list(text({ help }), { help, acceptsSingle: true }),
    groups: map(number({ help }), { help, keysDefine: { kind: 'group', isScoped: true } }),
    pause: union([integer({ help }), pause], { help }),
    variants: list(
      lazy(() => root),
      { help },
    ),
    old: number({ help, default: 5, versions: ['5'] }),
    dead: boolean({ help, unused: 'Nothing reads it.' }),
  },
  { help },
);
const type: JsonDocumentType = {
  language: 'json',
  id: 'test',
  title: 'test file',
  root,
  version: '6',
  dialect: LENIENT_GSON,
  coercion: GSON_BINDING,
};

type Loaded = Record<string, unknown> & { groups: Map<string, number>; files: string[]; biomes: string[] };

function read(source: string, encoding: Encoding = 'utf-8') {
  const reading = readFile(fileFromText('a.json', { text: source, encoding }), type);
  return { ...reading, value: reading.value as Loaded };
}

const textAt = ({ file, start, end }: Location) => contentOf(file).text.slice(start, end);
const fixed = (source: string, fix?: Change) =>
  applyEdits(source, fix?.files.flatMap((file) => (file.kind === 'edit' ? file.edits : [])) ?? []);

describe('values', () => {
  test('only the defaults of this version are filled in', () => {
    expect(read('{}').value).toEqual({ volume: 1, pitch: 1 });
  });

  test.each([
    ['volume', '"0.5"', 0.5],
    ['volume', '.5', 0.5],
    ['volume', '" 0.5f"', 0.5],
    ['volume', 'null', 1],
    ['pitch', 'null', undefined],
    ['ticks', '"20"', 20],
    ['ticks', '-20.5', -20],
    ['loop', '"TRUE"', true],
    ['loop', '"yes"', false],
    ['name', '5.0', '5.0'],
    ['name', 'true', 'true'],
    ['biomes', '"forest"', ['forest']],
    ['biomes', '""', []],
    ['pause', '5', 5],
    ['pause', '{ticks: 5}', { ticks: 5 }],
    ['variants', '[{volume: 0}]', [{ volume: 0, pitch: 1 }]],
  ])('%s written as %s is %j', (key, written, expected) => {
    const { value, readErrors } = read(`{${key}: ${written}}`);
    expect(readErrors).toEqual([]);
    expect(value[key]).toEqual(expected);
  });

  test('a map keeps its keys in file order', () => {
    expect([...read('{groups: {9: 1, 2: 1}}').value.groups.keys()]).toEqual(['9', '2']);
  });
});

describe('faults', () => {
  test.each([
    ['{volume: true}', 'mismatch', ['volume'], 'true'],
    ['{volume: "loud"}', 'unreadable', ['volume'], '"loud"'],
    ['{ticks: "x"}', 'mismatch', ['ticks'], '"x"'],
    ['{ticks: 0}', 'refused', ['ticks'], '0'],
    ['{loop: 1}', 'mismatch', ['loop'], '1'],
    ['{name: [1]}', 'mismatch', ['name'], '['],
    ['{name: null}', 'null', ['name'], 'null'],
    ['{files: "a"}', 'mismatch', ['files'], '"a"'],
    ['{biomes: 5}', 'mismatch', ['biomes'], '5'],
    ['{files: [a,]}', 'null', ['files', 1], ','],
    ['{variants: [{pause: {ticks: null}}]}', 'missing', ['variants', 0, 'pause', 'ticks'], '{'],
    ['[]', 'mismatch', [], '['],
    ['{volume: true,}', 'syntax', [], ','],
    ['', 'empty', [], ''],
  ])('%j is a fault of kind %s', (source, kind, path, marked) => {
    expect(
      read(source).readErrors.map((readError) => [readError.kind, readError.path, textAt(readError.location)]),
    ).toEqual([[kind, path, marked]]);
  });

  test('come in document order, and leave the rest readable', () => {
    const { value, readErrors } = read('{loop: 1, volume: loud, ticks: 3}');
    expect(readErrors.map(({ path }) => path[0])).toEqual(['loop', 'volume']);
    expect(value).toEqual({ volume: 1, pitch: 1, ticks: 3 });
  });

  test('UTF-16 is one, and a byte order mark is none', () => {
    expect(read('{}', 'utf-16le')).toMatchObject({ value: undefined, readErrors: [{ kind: 'encoding' }] });
    expect(read('{}', 'utf-8-bom').readErrors).toEqual([]);
  });

  test.each([
    ['{volume: "0,5"}', '{volume: 0.5}'],
    ['{files: "a"}', '{files: ["a"]}'],
    ['{files: [a,,b]}', '{files: [a,b]}'],
  ])('%s is fixed to %s', (source, mended) => {
    expect(fixed(source, read(source).readErrors[0]!.fix)).toBe(mended);
  });
});

test.each([
  ['{volme: 1}', 'unknown-key', '{"volume": 1}'],
  ['{volme: 1, volume: 1}', 'unknown-key', '{volume: 1}'],
  ['{constructor: 1}', 'unknown-key', '{}'],
  ['{old: 1}', 'other-version-key', '{}'],
  ['{dead: true}', 'unused-key', '{}'],
  ['{ticks: x, ticks: 2}', 'duplicate-key', '{ticks: 2}'],
  ['{volume: 2}', 'out-of-range', '{volume: 2}'],
  ['{volume: NaN}', 'odd-number', '{volume: NaN}'],
  ['{volume: Infinity}', 'odd-number', '{volume: Infinity}'],
  ['{pitch: "-Infinity"}', 'odd-number', '{pitch: "-Infinity"}'],
  ['{pitch: 1e999}', 'odd-number', '{pitch: 1e999}'],
  ['{loop: "yes"}', 'odd-boolean', '{loop: "yes"}'],
])('%s gets only the warning %s', (source, code, mended) => {
  const { warnings, readErrors } = read(source);
  expect([...readErrors, ...warnings]).toMatchObject([{ code }]);
  expect(fixed(source, warnings[0]!.fix)).toBe(mended);
});

test('names are listed in full form, with their scope', () => {
  const { definitions, references } = read('{files: [rain], groups: {near: 1}}');
  expect(references).toMatchObject([{ kind: 'event', name: 'ns:rain', scope: undefined }]);
  expect(definitions).toMatchObject([{ kind: 'group', name: 'near', scope: 'a.json' }]);
});

test('a loaded value knows where it was written', () => {
  const { value } = read("{'volume': 0.50, files: [a, {}, b], biomes: forest, loop: null}");
  const places = [
    locationOf(value, 'volume'),
    keyLocationOf(value, 'volume'),
    locationOf(value.files, 1),
    locationOf(value.biomes, 0),
    locationOf(value, 'pitch'),
  ];
  expect(places.map(textAt)).toEqual(['0.50', "'volume'", 'b', 'forest', '{']);
  expect(['volume', 'pitch', 'loop'].map((key) => isWritten(value, key))).toEqual([true, false, false]);
});

test('a path finds its declaration through lists, maps and fields that contain themselves', () => {
  expect(fieldAt(root, undefined, ['variants', 3, 'groups', 'any'])?.kind).toBe('number');
  expect(fieldAt(root, undefined, ['volume', 'deeper'])).toBeUndefined();
});

test('a new object starts with its required keys, in range', () => {
  expect(initialValueOf(pause, '6')).toEqual({ ticks: 1 });
});
