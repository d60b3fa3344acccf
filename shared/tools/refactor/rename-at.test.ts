import { describe, expect, test } from 'vitest';
import { ENGINE, enginePack, inEngine, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { moveChange, respellChange } from './rename-at.ts';

const SOUNDS = 'assets/inn/sounds.json';
const RAIN = `${ENGINE}regions/rain.json`;
const REGIONS = { 'regions/rain.json': region(), 'regions/storm.json': region({ regions: ['rain'] }) };
const FILES = {
  ...enginePack(REGIONS),
  [SOUNDS]: { owl: { sounds: ['inn:owl'] }, night: { sounds: [{ name: 'inn:owl', type: 'event' }] } },
  'assets/inn/sounds/owl.ogg': '',
  'notes/Room.txt': '',
};

const jsonIn = (stack, path) => JSON.parse(contentOf(stack.top(path)).text);
const moved = (path, to, stack = testStack(FILES)) =>
  changedStack(stack, moveChange(stack, new Project(stack), path, to).files);
const respelt = (stack, token, name) => {
  const change = respellChange(stack, new Project(stack), token, name);
  return change && changedStack(stack, change.files);
};

describe('moving a file', () => {
  test('takes the uses of its name along', () => {
    expect(jsonIn(moved(RAIN, `${ENGINE}regions/wet.json`), `${ENGINE}regions/storm.json`).regions).toEqual(['wet']);
  });

  test.each([
    ['assets/inn/sounds/birds/hoot.ogg', 'inn:birds/hoot'],
    ['assets/barn/sounds/owl.ogg', 'barn:owl'],
  ])('of audio to %s makes its entry %s', (to, entry) => {
    const stack = moved('assets/inn/sounds/owl.ogg', to);
    expect(jsonIn(stack, SOUNDS).owl.sounds).toEqual([entry]);
    expect(stack.top(to)).toBeDefined();
  });

  test('out of the game’s sight is refused only while it is used', () => {
    expect(() => moved(RAIN, 'rain.json')).toThrow(/has 1 use, as in .*storm.json/);
    expect(moved(`${ENGINE}regions/storm.json`, 'storm.json').top('storm.json')).toBeDefined();
  });

  test('that overrides a base pack’s leaves the uses to the base', () => {
    const stack = moved(RAIN, `${ENGINE}regions/wet.json`, testStack(FILES, inEngine({ 'regions/rain.json': {} })));
    expect(jsonIn(stack, `${ENGINE}regions/storm.json`).regions).toEqual(['rain']);
  });

  test('leaves another engine and its scenarios alone', () => {
    const other = 'assets/ambientsounds/other/';
    const expectation = { expect: [{ sound: 'rain/s', is: 'playing' }] };
    const files = {
      ...FILES,
      ...Object.fromEntries(
        Object.entries(enginePack(REGIONS)).map(([path, file]) => [path.replace(ENGINE, other), file]),
      ),
      [`${other}engine.json`]: { name: 'other', version: '3.1.0' },
      'assets/ambientsounds/config.json': { engines: ['basic', 'other'] },
      '.studio/scenarios/basic.json': expectation,
      '.studio/scenarios/other.json': { ambientsounds: { engine: 'other' }, ...expectation },
    };
    const stack = moved(`${other}regions/rain.json`, `${other}regions/wet.json`, testStack(files));
    expect(stack.top(RAIN)).toBeDefined();
    expect([ENGINE, other].map((at) => jsonIn(stack, `${at}regions/storm.json`).regions[0])).toEqual(['rain', 'wet']);
    const expected = (name) => jsonIn(stack, `.studio/scenarios/${name}.json`).expect[0].sound;
    expect(['basic', 'other'].map(expected)).toEqual(['rain/s', 'wet/s']);
  });

  test.each([
    ['aux.json', /reserves the name "aux"/],
    ['dot.', /ends in a dot/],
    ['a /b.json', /ends in a space/],
    ['what?.json', /allows no \?/],
    ['a\tb.json', /control character/],
    ['x'.repeat(256), /at most 255/],
    ['../up.json', /inside the pack/],
    ['notes', /notes already exists/],
    ['notes/room.txt', /notes\/Room.txt already exists. Windows/],
    ['Notes/hall.txt', /notes already exists. Windows/],
  ])('to %j is refused with the cause', (to, cause) => {
    expect(() => moved(SOUNDS, to)).toThrow(cause);
  });

  test('may change no more than the case of its own name', () => {
    expect(moved('notes/Room.txt', 'Notes/room.txt').top('Notes/room.txt')).toBeDefined();
  });
});

describe('a name that is typed over', () => {
  const list = `${ENGINE}regions.json`;
  const box = { path: list, jsonPath: [0, 'name'], part: 'value' } as const;
  const version5 = (...regions) => enginePack({ 'regions.json': regions, 'sounds/wood.json': region().sounds }, 5);

  test('in a Name box takes its uses and its file of sounds along', () => {
    const stack = respelt(testStack(version5({ name: 'wood' }, { name: 'a', regions: ['wood'] })), box, 'grove');
    expect(jsonIn(stack, list)).toEqual([{ name: 'grove' }, { name: 'a', regions: ['grove'] }]);
    expect(stack.top(`${ENGINE}sounds/grove.json`)).toBeDefined();
  });

  test('changes alone where two definitions share it', () => {
    expect(respelt(testStack(version5({ name: 'wood' }, { name: 'wood' })), box, 'grove')).toBeUndefined();
  });

  test('as the key of an event takes its uses, its rules and its variants along', () => {
    const varied = { 'assets/inn/esf/owl.properties': 'sounds.1=2', 'assets/inn/esf/owl2.json': { sounds: [] } };
    const key = { path: SOUNDS, jsonPath: ['owl'], part: 'key' };
    const stack = respelt(testStack({ ...FILES, ...varied }), key, 'bird.owl');
    expect(jsonIn(stack, SOUNDS).night.sounds[0].name).toBe('inn:bird.owl');
    expect(stack.pathsUnder('assets/inn/esf/')).toEqual([
      'assets/inn/esf/bird/owl.properties',
      'assets/inn/esf/bird/owl2.json',
    ]);
  });
});
