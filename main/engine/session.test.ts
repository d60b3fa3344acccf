import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ambientSoundsFormat } from '#shared/formats/ambientsounds/index.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import { tempFolder, utf8, writeFiles } from '../testing/folders.ts';
import { eventually, REGION, regionText, SMALL_PACK, studioWith, TONE } from '../testing/studio.ts';
import { PackSource } from '../workspace/pack-source.ts';
import { LiveStack } from './live-stack.ts';

const BROKEN = '{ "sounds": [';

async function openEngine(files = {}) {
  const app = await studioWith(tempFolder({ ...SMALL_PACK, ...files }));
  const commands = () => app.heard('engine:frame').flatMap((frame) => frame.commands);
  const volumes = () => {
    const tracks = app.heard('engine:frame').findLast((frame) => frame.tracks)?.tracks ?? [];
    return Object.fromEntries(tracks.map(({ soundId, volume }) => [soundId.split(/[./]/).at(-1), volume]));
  };
  return {
    ...app,
    commands,
    edit: (text: string) => app.setDrafts({ path: REGION, content: utf8(text) }),
    play: (scenario: unknown = { world: {} }) =>
      app.invoke('engine:set-preview', { scenario, timing: 'instant', isRunning: true }),
    hears: (expected: object) => eventually(() => expect(volumes()).toEqual(expected)),
  };
}

function spyOnFormat(method: 'load' | 'check' | 'outline' | 'symbols' | 'readings' | 'perform') {
  const spy = vi.spyOn(method in ambientSoundsFormat ? ambientSoundsFormat : ambientSoundsFormat.live, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('only a file that changed becomes a new object', async () => {
  const root = tempFolder({ a: 'a', b: 'b', c: 'c' });
  const files = new LiveStack(await PackSource.open(root));
  const before = files.current;
  files.updateDrafts({ set: [{ path: 'a', content: utf8('draft') }], cleared: [] });
  writeFiles(root, { b: 'longer' });
  await files.refresh({ paths: ['b', 'c'] });
  const after = files.current;
  expect(['a', 'b', 'c'].map((path) => after.top(path) === before.top(path))).toEqual([false, false, true]);
  files.updateDrafts({ set: [{ path: 'a', content: utf8('draft') }], cleared: ['c'] });
  await files.refresh({ paths: ['b'] });
  expect(files.current).toBe(after);
});

describe('the analysis', () => {
  test('carries only what changed', async () => {
    const { edit, events, heard } = await openEngine();
    events.length = 0;
    await edit(regionText(0.5).replace('volume', 'volumex'));
    await eventually(() => expect(heard('engine:analysis').map(Object.keys)).toEqual([['problems']]));
  });

  test('sends the problems of typing before the outline, and a new file with them', async () => {
    const { edit, events, heard, setDrafts } = await openEngine();
    events.length = 0;
    await edit(
      regionText(0.5)
        .replace('volume', 'volumex')
        .replace(/"name": ?"\w+"/, '"name": "renamed"'),
    );
    await eventually(() => expect(heard('engine:contents').map(Object.keys)).toEqual([['outlines']]));
    expect(heard('engine:analysis').map(Object.keys)).toEqual([['problems']]);
    events.length = 0;
    await setDrafts({ path: REGION.replace('field', 'wood'), content: { text: '{"volme": 1}', encoding: 'utf-8' } });
    await eventually(() =>
      expect(Object.keys(heard('engine:analysis')[0]!)).toEqual(expect.arrayContaining(['problems', 'files'])),
    );
  });

  test('sends the files of a base pack that takes the place of another at once', async () => {
    const { studio, analysis, heard } = await openEngine();
    const link = (name: string) => {
      const path = tempFolder({ [`assets/${name}/sounds.json`]: {} });
      studio.engine.tell('control:set-bases', { bases: [{ name, path }] });
      return eventually(() => expect(analysis().files.map(({ basePack }) => basePack)).toContain(name));
    };
    await link('first');
    await link('second');
    expect(heard('engine:analysis').at(-1)).toHaveProperty('files');
  });

  test('works a burst of edits out once', async () => {
    const { edit, analysis } = await openEngine();
    const load = spyOnFormat('load');
    await Promise.all(['v', 'vo', 'vol', 'volu'].map((key) => edit(regionText(0.5).replace('volume', key))));
    await eventually(() =>
      expect(
        analysis()
          .problems.map(({ message }) => message)
          .join(),
      ).toContain('"volu"'),
    );
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('is sent whole to a window that has reloaded', async () => {
    const { invoke, events, analysis } = await openEngine();
    const whole = analysis();
    events.length = 0;
    await invoke('workspace:resume');
    await eventually(() => expect(analysis()).toEqual(whole));
  });
});

test('a fix is given only while its problem stands', async () => {
  const { invoke, edit, analysis } = await openEngine({ [REGION]: regionText(0.5).replace('volume', 'volme') });
  const { file, start, message } = analysis().problems.find(({ fixTitle }) => fixTitle)!;
  expect((await invoke('engine:fix', { file, start, message })).files).toMatchObject([{ kind: 'edit', path: REGION }]);
  void edit(regionText(0.5));
  await expect(invoke('engine:fix', { file, start, message })).rejects.toThrow('no longer applies');
});

test("an outline item's action is found by its keys", async () => {
  const { invoke, analysis } = await openEngine();
  const flatten = (items: readonly OutlineItem<ActionOffer>[], keys: string[] = []) =>
    items.flatMap((item) => [
      { item, keys: [...keys, item.key] },
      ...flatten(item.children ?? [], [...keys, item.key]),
    ]);
  const { item, keys } = flatten(analysis().outlines.ambientsounds).find(({ item }) => item.label === 'field');
  const { title } = item.actions.find(({ role }) => role === 'delete');
  const request = { formatId: 'ambientsounds', keys, title, name: '' };
  expect((await invoke('engine:run-action', request)).files).toEqual([{ kind: 'delete', path: REGION }]);
  await expect(invoke('engine:run-action', { ...request, keys: ['gone'] })).rejects.toThrow('no longer possible');
});

describe('the preview', () => {
  test('follows the scenario and unsaved edits without restarting what plays', async () => {
    const { play, edit, hears, commands } = await openEngine();
    await play();
    await hears({ hum: 0.5 });
    await play({ world: { rain: 1 } });
    await edit(regionText(0.25));
    await hears({ hum: 0.25, rain: 1 });
    expect(commands().filter(({ type }) => type === 'start')).toHaveLength(2);
  });

  test('plays the last good version of a broken file', async () => {
    const { play, edit, hears, analysis, commands } = await openEngine();
    await play();
    await edit(regionText(0.25));
    await hears({ hum: 0.25 });
    await edit(BROKEN);
    await eventually(() => expect(analysis().stalePaths).toEqual([REGION]));
    await edit(`${BROKEN} {`);
    await play({ world: { rain: 1 } });
    await hears({ hum: 0.25, rain: 1 });
    await edit(regionText(0.75));
    await eventually(() => expect(analysis().stalePaths).toEqual([]));
    expect(commands().filter(({ type }) => type === 'stop')).toEqual([]);
  });

  test('keeps the outline as it was while a file does not parse', async () => {
    const { edit, analysis } = await openEngine({ [REGION.replace('field', 'wood')]: regionText(1) });
    const shapeOf = (items) => items.map(({ label, soundId, children }) => [label, soundId, shapeOf(children ?? [])]);
    const before = shapeOf(analysis().outlines.ambientsounds);
    await edit(BROKEN);
    await eventually(() => expect(analysis().stalePaths).toEqual([REGION]));
    expect(shapeOf(analysis().outlines.ambientsounds)).toEqual(before);
  });

  test.each([{ wrld: {} }, { world: { light: 'dark' } }, { ambientsounds: { air: 'thin' } }])(
    'refuses %j and plays on',
    async (scenario) => {
      const { play, edit, hears, heard } = await openEngine();
      await play({ world: { rain: 1 } });
      await hears({ hum: 0.5, rain: 1 });
      await play(scenario);
      await edit(regionText(0.25));
      await hears({ hum: 0.25, rain: 1 });
      expect(heard('engine:sensing').at(-1)?.trouble).toContain('scenario');
    },
  );

  test('auditions a file to its end while stopped', async () => {
    const { invoke, hears, commands } = await openEngine();
    await invoke('engine:audition', { cue: { soundId: 'tone', plays: { file: TONE }, gain: 1, pitch: 1 } });
    expect(commands()).toMatchObject([{ type: 'start', source: { path: TONE } }]);
    await hears({});
  });

  test('comes back, with a broken draft and all, when the engine has died', async () => {
    const { play, edit, hears, engines, events, analysis, notices } = await openEngine();
    await play({ world: { rain: 1 } });
    await edit(BROKEN);
    events.length = 0;
    engines[0].crash();
    await hears({ hum: 0.5, rain: 1 });
    await eventually(() => expect(analysis().stalePaths).toEqual([REGION]));
    expect(notices()).toEqual([expect.stringContaining(REGION)]);
  });
});

test.each(['load', 'check', 'outline', 'symbols', 'readings', 'perform'] as const)(
  'a format that throws in %s becomes one notice, and the engine goes on',
  async (method) => {
    const { play, edit, hears, notices, heard, events } = await openEngine();
    const spy = spyOnFormat(method).mockImplementation(() => {
      throw new TypeError('a slip');
    });
    await play();
    for (const volume of [0.1, 0.2]) {
      const analysisCount = heard('engine:analysis').length;
      await edit(regionText(volume));
      await eventually(() => expect(heard('engine:analysis').length).toBeGreaterThan(analysisCount));
    }
    await eventually(() => expect(notices()).toEqual([expect.stringContaining('a slip')]));
    spy.mockRestore();
    events.length = 0;
    await edit(regionText(0.25));
    await hears({ hum: 0.25 });
  },
);
