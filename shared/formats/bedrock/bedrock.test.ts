import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { catalogueOf } from './catalogue.ts';
import { newManifestText } from './manifest.ts';
import { DEFINITIONS_PATH, MANIFEST_PATH } from './names.ts';
import { outlineOf } from './outline.ts';
import { captionQuery, eventQuery } from './queries.ts';

const MANIFEST = newManifestText('Inn', '', 'inn');
const wrapped = (events: string) => `{ "format_version": "1.20.20", "sound_definitions": { ${events} } }`;
const packWith = (events: string, more: TestFiles = {}) => ({
  [MANIFEST_PATH]: MANIFEST,
  [DEFINITIONS_PATH]: wrapped(events),
  'sounds/inn/door.ogg': 'audio',
  ...more,
});
const textAt = (stack: PackStack, path: string) => contentOf(stack.own.files.get(path)!).text;
const simulated = (stack: PackStack, ...events: string[]) => new Project(stack).simulate({ sounds: { events } }).sounds;

describe('simulate', () => {
  test('a higher pack replaces an event whole, whichever form each has', () => {
    const base = { [DEFINITIONS_PATH]: { door: { sounds: ['sounds/old'] }, bell: { sounds: [] } } };
    const own = packWith(
      '"door": { "max_distance": 24.0, "sounds": ["sounds/a", { "name": "sounds/b", "weight": 3 }] }',
    );
    expect(simulated(testStack(own, base), 'door', 'bell', 'minecraft:door')).toMatchObject({
      edition: 'bedrock',
      status: { door: 'ok', bell: 'empty', 'minecraft:door': 'unknown' },
      events: {
        door: [
          { file: 'sounds/a', probability: 0.25, attenuationDistance: 24 },
          { file: 'sounds/b', probability: 0.75 },
        ],
      },
      eventCount: 2,
    });
  });

  test('a file that does not parse is rejected', () => {
    expect(simulated(testStack(packWith('"a": {} "b": {}')))).toMatchObject({ rejected: [DEFINITIONS_PATH] });
  });

  test('a Java pack is left to Java', () => {
    expect(simulated(testStack({ 'assets/a/sounds.json': {}, [MANIFEST_PATH]: MANIFEST }))).toMatchObject({
      edition: 'java',
    });
  });

  test('an event plays the file of whichever format is there', () => {
    const files = packWith('"a": { "sounds": ["sounds/inn/door", "sounds/inn/mug"] }', { 'sounds/inn/mug.wav': '' });
    const entries = new Project(testStack(files)).library.entriesOf('a');
    expect(entries?.map(({ file }) => file)).toEqual(['sounds/inn/door.ogg', 'sounds/inn/mug.wav']);
  });

  test.each([
    ['block', 2, 0.5],
    ['block', 12, 0.25],
    ['block', 20, 0],
    ['ui', 20, 0.5],
  ])('a %s sound at %d blocks has the gain %d', (category, distance, gain) => {
    const event = `"a": { "category": "${category}", "min_distance": 4.0, "max_distance": 20.0, "sounds": [{ "name": "sounds/inn/door", "volume": 0.5 }] }`;
    const input = eventQuery.input.parse({ event: 'a', distance });
    const report = eventQuery.run(catalogueOf(testStack(packWith(event))), input, {});
    expect(report.entries[0]?.choices[0]?.playback.gain).toBe(gain);
  });
});

describe('check', () => {
  const door = '"sounds": ["sounds/inn/door"]';
  const manifest = (from: string | RegExp, to: string) => ({ [MANIFEST_PATH]: MANIFEST.replace(from, to) });
  const packUuid = JSON.parse(MANIFEST).header.uuid;
  const moduleUuid = JSON.parse(MANIFEST).modules[0].uuid;

  test('passes comments, null distances and the legacy flag', () => {
    const files = packWith(`// note\n"a": { "max_distance": null, "__use_legacy_max_distance": "true", ${door} }`);
    expect(new Project(testStack(files)).problems).toEqual([]);
  });

  test.each([
    ['error', 'missing-file', packWith('"a": { "sounds": ["inn/door"] }')],
    ['warning', 'missing-file', packWith('"a": { "sounds": ["sounds/inn/dor"] }')],
    ['warning', 'extension-in-name', packWith('"a": { "sounds": ["sounds/inn/door.ogg"] }')],
    ['warning', 'distance-without-point', packWith(`"a": { "max_distance": 32, ${door} }`)],
    ['warning', 'unknown-category', packWith(`"a": { "category": "blocks", ${door} }`)],
    ['warning', 'java-key', packWith(`"a": { "replace": true, ${door} }`)],
    ['warning', 'missing-subtitle', packWith(`"a": { "subtitle": "inn.a", ${door} }`, { 'texts/en_US.lang': 'b=B' })],
    ['error', 'missing-manifest', { [DEFINITIONS_PATH]: wrapped('') }],
    ['error', 'invalid-value', packWith('', manifest(packUuid, 'here'))],
    ['error', 'no-resources-module', packWith('', manifest('resources', 'Resources'))],
    ['warning', 'json-syntax', packWith('', { 'texts/languages.json': '["en_US",]' })],
    ['warning', 'repeated-uuid', packWith('', manifest(moduleUuid, packUuid))],
  ])('the %s %s is fixed by its fix', (severity, code, files) => {
    const stack = testStack(files);
    const { problems } = new Project(stack);
    expect(problems).toMatchObject([{ severity, code }]);
    expect(new Project(changedStack(stack, problems[0]!.fix!.files)).problems).toEqual([]);
  });

  test.each([
    ['error', 'json-syntax', packWith(`"a": { ${door}, }`)],
    ['error', 'missing-key', packWith('"a": { "sounds": [{ "volume": 0.5 }] }')],
    ['error', 'audio-is-mp3', packWith('"a": { "sounds": ["sounds/song"] }', { 'sounds/song.mp3': '' })],
    ['error', 'no-resources-module', packWith('', manifest('resources', 'data'))],
    ['error', 'missing-key', packWith('', manifest(/,\s+"modules": \[.*\]/s, ''))],
    ['warning', 'wrong-type', packWith('', { 'texts/languages.json': '{}' })],
    ['warning', 'distances-reversed', packWith(`"a": { "min_distance": 9.0, "max_distance": 3.0, ${door} }`)],
  ])('finds the %s %s', (severity, code, files) => {
    expect(new Project(testStack(files)).problems).toMatchObject([{ severity, code }]);
  });
});

describe('edits', () => {
  test('the first caption of a language makes its file and lists it', () => {
    const stack = testStack(packWith('', { 'texts/en_US.lang': 'a=Door\t# the inn\r\n' }));
    const set = (on: PackStack, language: string, text: string) =>
      changedStack(on, captionQuery.run(catalogueOf(on), { event: 'a', key: 'a', language, text }, {}).files);
    const changed = set(set(stack, 'de_de', 'Tür'), 'en_us', 'Door creaks');
    expect(textAt(changed, 'texts/de_DE.lang')).toBe('a=Tür\n');
    expect(textAt(changed, 'texts/en_US.lang')).toBe('a=Door creaks\t# the inn\r\n');
    expect(JSON.parse(textAt(changed, 'texts/languages.json'))).toEqual(['en_US', 'de_DE']);
  });

  test('an export is a .mcpack, and offers to raise the version everywhere', () => {
    const stack = testStack(packWith(''));
    const { extension, preparation } = new Project(stack).packaging;
    const { header, modules } = JSON.parse(textAt(changedStack(stack, preparation!.change.files), MANIFEST_PATH));
    expect([extension, header.version, modules[0].version]).toEqual(['mcpack', [1, 0, 1], [1, 0, 1]]);
  });
});

describe('imported audio', () => {
  const sounds = [
    { name: 'door', id: 'inn:door', seconds: 1 },
    { name: 'hum', id: 'inn:hum', seconds: 30 },
  ];
  const HUM = { name: 'sounds/inn/hum', stream: true };
  const eventsAfter = (stack: PackStack, { files }) =>
    JSON.parse(textAt(changedStack(stack, files), DEFINITIONS_PATH)).sound_definitions;

  test.each([
    ['with definitions', packWith('')],
    ['without', { [MANIFEST_PATH]: MANIFEST, 'sounds/inn/door.ogg': 'audio' }],
  ])('gets events of its own in a pack %s', (_, files) => {
    const stack = testStack(files);
    expect(eventsAfter(stack, new Project(stack).audioImport.wire(sounds))).toEqual({
      'inn.door': { category: 'neutral', sounds: ['sounds/inn/door'] },
      'inn.hum': { category: 'neutral', sounds: [HUM] },
    });
  });

  test.each(['{ "sounds": ["sounds/inn/door"] }', '{}'])('joins the event %s, and no file is listed twice', (event) => {
    const stack = testStack(packWith(`"inn": ${event}`));
    const { audioTarget } = outlineOf(catalogueOf(stack))[1].children[0];
    expect(eventsAfter(stack, audioTarget.wire(sounds)).inn.sounds).toEqual(['sounds/inn/door', HUM]);
  });
});
