import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf, fileFromBytes } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { gameSoundOf, gameSoundsOf, sharingFilesWith } from './listing.ts';
import { planOrders, requireEvent } from './plan.ts';
import { treatmentFor } from './treatment.ts';

const SOUNDS = 'assets/minecraft/sounds.json';
const DEFINITIONS = 'sounds/sound_definitions.json';
const [CREEPER, TNT] = ['entity.creeper.primed', 'entity.tnt.primed'];
const java = (files = {}, format = 34) => ({
  'pack.mcmeta': { pack: { pack_format: format, description: '' } },
  ...files,
});
const bedrock = (files = {}) => ({ 'manifest.json': { format_version: 2 }, ...files });
const editionOf = (stack) => new Project(stack).gameEdition;
const soundIn = (stack, name) => gameSoundOf(editionOf(stack), requireEvent(editionOf(stack), name));
const textIn = (stack, path) => contentOf(stack.own.files.get(path)).text;
const jsonIn = (stack, path = SOUNDS) => JSON.parse(textIn(stack, path));
const audioIn = (stack) => [...stack.own.files.keys()].filter((path) => path.endsWith('.ogg'));
const order = (kind, event, ...names) => ({
  kind,
  events: [event].flat(),
  takes: names.map((name) => ({ name, seconds: name === 'long' ? 60 : 1 })),
});
const volume = (event, level) => ({ kind: 'volume', events: [event], volume: level });

function after(stack, ...orders) {
  return orders.reduce((before, next) => {
    const { files, takePaths } = planOrders(editionOf(before), [next]);
    const own = packWith(
      before.own,
      takePaths.flat().map((path) => [path, fileFromBytes(path, new Uint8Array(1))]),
    );
    return changedStack(new PackStack(own, before.bases), files);
  }, stack);
}

describe('Java', () => {
  it('replaces one event, keeps its subtitle, streams a long take, and leaves those that share its file', () => {
    const stack = after(testStack(java()), order('replace', CREEPER, 'hiss', 'long'));
    expect(jsonIn(stack)).toEqual({
      [CREEPER]: {
        replace: true,
        subtitle: `subtitles.${CREEPER}`,
        sounds: [`test:replaced/${CREEPER}/hiss`, { name: `test:replaced/${CREEPER}/long`, stream: true }],
      },
    });
    const { sounds } = gameSoundsOf(editionOf(stack));
    expect(sounds.filter(({ state }) => state !== 'original').map(({ id }) => id)).toEqual([`minecraft:${CREEPER}`]);
    expect(sharingFilesWith(soundIn(stack, CREEPER), sounds).map(({ id }) => id)).toEqual([`minecraft:${TNT}`]);
  });

  it('writes a category in place of a subtitle for 1.8', () => {
    expect(jsonIn(after(testStack(java({}, 1)), order('mute', 'creeper.primed')))).toEqual({
      'creeper.primed': { replace: true, category: 'hostile', sounds: [] },
    });
  });

  it("deletes its own earlier takes once nothing plays them, and never the author's files", () => {
    const mine = 'assets/test/sounds/mine.ogg';
    let stack = testStack(java({ [mine]: 'x', [SOUNDS]: { [CREEPER]: { sounds: ['test:mine'] } } }));
    stack = after(stack, order('replace', CREEPER, 'a'), { kind: 'share', events: [TNT], from: CREEPER });
    stack = after(stack, order('replace', CREEPER, 'a'));
    expect(audioIn(stack).map((path) => path.split('/').at(-1))).toEqual(['mine.ogg', 'a.ogg', 'a_2.ogg']);
    expect(audioIn(after(stack, order('restore', [CREEPER, TNT])))).toEqual([mine]);
  });

  it("leaves the author's other text alone", () => {
    const text = `{\r\n\t"horn": {"sounds":[ "test:a" ]},\r\n\t"${CREEPER}": {\r\n\t\t"subtitle": "mine",\r\n\t\t"sounds": []\r\n\t}\r\n}`;
    const stack = after(testStack(java({ [SOUNDS]: text })), order('mute', [CREEPER, TNT, 'weather.rain']));
    expect(textIn(stack, SOUNDS).startsWith(text.slice(0, -7))).toBe(true);
    expect(textIn(stack, SOUNDS)).not.toMatch(/[^\r]\n/);
    expect(jsonIn(stack)[CREEPER]).toEqual({ subtitle: 'mine', sounds: [], replace: true });
  });

  it("sets one volume over the game's files and the added ones", () => {
    const stack = after(testStack(java()), order('add', CREEPER, 'a'), volume(CREEPER, 0.5));
    expect(soundIn(stack, CREEPER)).toMatchObject({ state: 'added', volume: 0.5 });
    expect(jsonIn(stack)[CREEPER].sounds).toEqual([
      { name: `test:replaced/${CREEPER}/a`, volume: 0.5 },
      { name: 'random/fuse', volume: 0.5 },
    ]);
    expect(soundIn(after(testStack(java()), volume('music.game', 0.2)), 'music.game')).toMatchObject({
      state: 'adjusted',
      volume: 0.2,
    });
  });

  it("takes a file at the game's path for a replacement, which Restore deletes", () => {
    const stack = testStack(java({ 'assets/minecraft/sounds/random/fuse.ogg': 'x' }));
    expect([CREEPER, TNT].map((name) => soundIn(stack, name).state)).toEqual(['replaced', 'replaced']);
    expect(audioIn(after(stack, order('restore', CREEPER)))).toEqual([]);
  });

  it("lists a linked mod's events, and writes them in its namespace with its subtitle, level and reach", async () => {
    const sounds = [{ name: 'cogs:whirr', volume: 0.5, attenuation_distance: 40 }];
    const mod = {
      'assets/cogs/sounds.json': { whirr: { subtitle: 'cogs.whirr', sounds } },
      'assets/cogs/sounds/whirr.ogg': 'x',
    };
    const stack = after(testStack(java(), mod), order('replace', 'cogs:whirr', 'a'));
    expect(gameSoundsOf(editionOf(stack)).sounds.at(-1)).toMatchObject({
      id: 'cogs:whirr',
      state: 'replaced',
      volume: 1,
    });
    expect(jsonIn(stack, 'assets/cogs/sounds.json').whirr).toEqual({
      replace: true,
      subtitle: 'cogs.whirr',
      sounds: [{ ...sounds[0], name: 'test:replaced/whirr/a' }],
    });
    expect(await treatmentFor([soundIn(stack, 'cogs:whirr')], async () => -20)).toEqual({
      isMono: true,
      loudnessLufs: -20,
    });
    expect(await treatmentFor([soundIn(stack, 'music.menu')], async () => -20)).toEqual({ isMono: false });
  });

  it.each([
    ['entity.creeper.hiss', {}, /no sound event .* Nearest: entity\.creeper\./],
    ['record.cat', {}, /music_disc\.cat/],
    ['../x:y', {}, /no sound event/],
    [CREEPER, { [SOUNDS]: '{ "a": ' }, /sounds\.json/],
    [CREEPER, { [SOUNDS]: { a: { sounds: [{ name: 'b', volume: 0 }] } } }, /Fix .* first.*"volume"/],
  ])('refuses %s in %j', (event, files, message) => {
    expect(() => after(testStack(java(files)), order('mute', event))).toThrow(message);
  });

  it('plays what a model says after any run of orders', () => {
    const events = [CREEPER, TNT, 'entity.cow.ambient'];
    const game = Object.fromEntries(events.map((name) => [name, soundIn(testStack(java()), name).gameFiles]));
    const base = {
      [SOUNDS]: Object.fromEntries(
        events.map((name) => [name, { sounds: game[name].map((file) => file.slice(24, -4)) }]),
      ),
      ...Object.fromEntries(
        Object.values(game)
          .flat()
          .map((file) => [file, 'x']),
      ),
    };
    const steps = fc.array(
      fc.tuple(fc.constantFrom('replace', 'add', 'mute', 'restore', 'volume'), fc.subarray(events, { minLength: 1 })),
      { maxLength: 6 },
    );
    const holds = (run) => {
      let stack = testStack(java(), base);
      const model = Object.fromEntries(events.map((name) => [name, { count: game[name].length, level: 1 }]));
      for (const [kind, names] of run) {
        stack = after(stack, {
          ...order(kind, names, ...(['add', 'replace'].includes(kind) ? ['a'] : [])),
          volume: 0.5,
        });
        for (const name of names) {
          const { count, level } = model[name];
          model[name] = {
            replace: { count: 1, level: 1 },
            add: { count: count + 1, level: count > 0 ? level : 1 },
            mute: { count: 0, level: 1 },
            restore: { count: game[name].length, level: 1 },
            volume: { count, level: 0.5 },
          }[kind];
        }
      }
      const played = events.map((name) => new Project(stack).library.entriesOf(name)!);
      expect(played.map((entries) => entries.map((entry) => entry.volume))).toEqual(
        events.map((name) => Array(model[name].count).fill(model[name].level)),
      );
      for (const file of audioIn(stack)) expect(played.flat().map((entry) => entry.file)).toContain(file);
    };
    fc.assert(fc.property(steps, holds), { seed: 1, numRuns: 60 });
  });
});

describe('Bedrock', () => {
  it("carries the game's category, volume and distances", () => {
    const stack = after(testStack(bedrock()), order('replace', 'record.cat', 'long'), order('mute', 'random.fuse'));
    expect(textIn(stack, DEFINITIONS)).toContain('"max_distance": 64.0');
    expect(jsonIn(stack, DEFINITIONS).sound_definitions).toEqual({
      'record.cat': {
        category: 'record',
        max_distance: 64,
        sounds: [{ name: 'sounds/test/replaced/record.cat/long', volume: 0.5, stream: true }],
      },
      'random.fuse': { category: 'block', sounds: [] },
    });
    expect(soundIn(after(stack, volume('record.cat', 0.5)), 'record.cat').takes).toMatchObject([
      { volume: 0.25, source: 'own' },
    ]);
  });

  it("adds takes only where the game's own files are known", () => {
    expect(() => after(testStack(bedrock()), order('add', 'random.fuse', 'a'))).toThrow('would be lost');
    const base = bedrock({ [DEFINITIONS]: { 'random.fuse': { subtitle: 's', sounds: ['sounds/random/fuse'] } } });
    const stack = after(testStack(bedrock({ [DEFINITIONS]: {} }), base), order('add', 'random.fuse', 'a'));
    expect(jsonIn(stack, DEFINITIONS)).toEqual({
      'random.fuse': { subtitle: 's', sounds: ['sounds/random/fuse', 'sounds/test/replaced/random.fuse/a'] },
    });
    expect(soundIn(stack, 'random.fuse').state).toBe('added');
  });

  it("names Bedrock's event when given Java's", () => {
    expect(() => after(testStack(bedrock()), order('mute', CREEPER))).toThrow('Nearest: random.fuse');
  });
});
