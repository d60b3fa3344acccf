import { describe, expect, it } from 'vitest';
import { ENGINE_PATH } from '#shared/formats/ambientsounds-legacy/names.ts';
import { engine3 } from '#shared/formats/ambientsounds-legacy/testing/engines.ts';
import { enginePack } from '#shared/formats/ambientsounds/testing/engine-pack.ts';
import { setFileVolume } from '#shared/sound-events/file-volume.ts';
import { audioPathOf } from '#shared/minecraft/ids.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { projectOf, SHOWER } from '#shared/formats/matmos/testing/packs.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { audioListingsOf } from './audio-listings.ts';
import { Performance } from './performance.ts';
import { Project } from './project.ts';

const TONE = await oggTone();
const SECONDS_BY_NAME = { wind1: 30, wind2: 30, call1: 1, call2: 1 };
const NAMES = Object.keys(SECONDS_BY_NAME);

const flatten = (item: OutlineItem): OutlineItem[] => [item, ...(item.children ?? []).flatMap(flatten)];

function targetIn(project: Project, label: string) {
  const items = project.formats.flatMap(({ format, model }) => format.outline(model)).flatMap(flatten);
  return items.find((item) => item.label.startsWith(label) && item.audioTarget)!.audioTarget!;
}

/** The pack after the four files were dropped on the item. */
function dropped(label: string, own: TestFiles, ...bases: TestFiles[]) {
  const target = targetIn(new Project(testStack(own, ...bases)), label);
  const namespace = target.namespace ?? 'mine';
  const sounds = Object.entries(SECONDS_BY_NAME).map(([name, seconds]) => ({
    name,
    id: `${namespace}:${name}`,
    seconds,
  }));
  const audio = Object.fromEntries(NAMES.map((name) => [audioPathOf(`${namespace}:${name}`), TONE]));
  return new Project(changedStack(testStack({ ...own, ...audio }, ...bases), target.wire(sounds).files));
}

function namesHeardIn(project: Project) {
  const performance = new Performance({ project, scenario: { world: {} }, timing: 'game', isRunning: true });
  performance.advanceTo(120);
  const paths = performance.takeCommands().flatMap((command) => (command.type === 'start' ? command.source.path : []));
  return NAMES.filter((name) => paths.some((path) => path.endsWith(`/${name}.ogg`)));
}

const errorsIn = ({ problems }: Project) =>
  problems.filter(({ severity, code }) => severity === 'error' && !code.includes('mcmeta'));
const textAt = ({ stack }: Project, path: string) => contentOf(stack.top(path)!).text;

const matmos = (machine: object) => ({
  'pack.mcmeta': { pack: { pack_format: 3, description: '' } },
  'assets/matmos/mat_pack.json': { type: 'pack_matmos', engineversion: 36 },
  'assets/matmos/expansions.json': { expansions: [{ uniquename: 'e', friendlyname: 'e', pointer: 'e.json' }] },
  'assets/matmos/e.json': {
    set: { always: { yes: ['day'] } },
    condition: { day: { sheet: 'w_general', index: 'time_modulo24k', symbol: 'GREATER_OR_EQUAL', value: '0' } },
    machine: { meadow: { allow: ['always'], ...machine } },
  },
});

const engineOfVersion2 = (sounds: object[]) => ({
  'assets/ambientsounds/engine.json': { dimensions: [{ name: 'all' }], regions: [{ name: 'meadow' }], sounds },
});

describe('audio that is dropped is heard', () => {
  it.each([
    ['a region of AmbientSounds 6', 'meadow', [enginePack({ 'regions/meadow.json': {} })]],
    ['a region of AmbientSounds 5', 'meadow', [enginePack({ 'regions.json': [{ name: 'meadow' }] }, 5)]],
    ["a base pack's region", 'meadow', [{}, enginePack({ 'regions/meadow.json': {} })]],
    [
      'a new sound',
      'blank',
      [enginePack({ 'regions/r.json': { sounds: [{ name: 'blank', files: ['minecraft:ambient.cave'] }] } })],
    ],
    ['a region of AmbientSounds 3', 'meadow', [{ [ENGINE_PATH]: engine3([{ name: 'meadow' }]) }]],
    [
      'a dimension’s region of AmbientSounds 3',
      'meadow',
      [{ [ENGINE_PATH]: engine3([], { dimensions: [{ name: 'any', regions: [{ name: 'meadow' }] }] }) }],
    ],
    [
      'a new sound of AmbientSounds 3',
      'blank',
      [{ [ENGINE_PATH]: engine3([{ name: 'r', sounds: [{ name: 'blank', files: ['minecraft:ambient.cave'] }] }]) }],
    ],
    ['a region of AmbientSounds 2', 'meadow', [engineOfVersion2([])]],
    ['the sounds of AmbientSounds 2', 'Sounds', [engineOfVersion2([])]],
    ['a machine', 'meadow', [matmos({})]],
    ['a machine with one stream', 'meadow', [matmos({ stream: { path: 'ambient/cave.ogg' } })]],
    [
      'a machine with pairs',
      'meadow',
      [matmos({ stream_pair: { indoor: [], outdoor: [] }, event_pair: { outdoor: [] } })],
    ],
  ] as [string, string, [TestFiles, ...TestFiles[]]][])('on %s', (_, label, packs) => {
    const project = dropped(label, ...packs);
    expect(errorsIn(project)).toEqual([]);
    expect(namesHeardIn(project)).toEqual(NAMES);
  });
});

it.each([
  ['minecraft:ambient.cave', 'ambient.cave', 'wind1'],
  ['mine:breeze', 'breeze', 'breeze'],
])('audio that is dropped on a version 2 sound of %s goes into one event', (source, label, event) => {
  const project = dropped(label, engineOfVersion2([{ source }]));
  expect(JSON.parse(textAt(project, 'assets/ambientsounds/engine.json')).sounds).toEqual([{ source: `mine:${event}` }]);
  expect(JSON.parse(textAt(project, 'assets/mine/sounds.json'))[event].sounds).toHaveLength(NAMES.length);
});

describe('audio that is dropped in an Entity Sound Features pack', () => {
  const STEM = 'assets/minecraft/esf/entity/cow/ambient';
  const pack = { [`${STEM}.properties`]: 'sounds.1=2\nweights.1=4\nbaby.1=true\n', [`${STEM}2.json`]: { sounds: [] } };
  const ENTRIES = [
    { name: 'mine:wind1', stream: true },
    { name: 'mine:wind2', stream: true },
    'mine:call1',
    'mine:call2',
  ];

  it('joins a variant', () => {
    expect(JSON.parse(textAt(dropped('Variant 2', pack), `${STEM}2.json`)).sounds).toEqual(ENTRIES);
  });

  it("fills a rule's empty variant", () => {
    const project = dropped('Rule 1', pack);
    expect(JSON.parse(textAt(project, `${STEM}2.json`)).sounds).toEqual(ENTRIES);
    expect(textAt(project, `${STEM}.properties`)).toContain('sounds.1=2\n');
  });

  it('becomes another variant of a rule that has sounds', () => {
    const project = dropped('Rule 1', { ...pack, [`${STEM}2.json`]: { sounds: ['mine:call1'] } });
    expect(JSON.parse(textAt(project, `${STEM}3.json`)).sounds).toEqual(ENTRIES);
    expect(textAt(project, `${STEM}.properties`)).toContain('sounds.1=2 3\n');
  });
});

it('lists who uses each file, which loop and which are unused', () => {
  const project = dropped('meadow', {
    ...enginePack({ 'regions/meadow.json': {} }),
    'assets/mine/sounds/spare.ogg': TONE,
    'assets/minecraft/sounds/mob/cow/say1.ogg': TONE,
  });
  const listed = (name: string) =>
    audioListingsOf(project, project.stack).find(({ path }) => path.endsWith(`/${name}.ogg`));
  expect(listed('wind1')).toMatchObject({ users: [{ label: 'wind1' }, { label: 'meadow / wind1' }], isLooped: true });
  expect(listed('call1')).toMatchObject({ isLooped: false, isUnused: false, entryVolume: 1 });
  expect([listed('spare')!.isUnused, listed('say1')!.isUnused]).toEqual([true, false]);
});

it("sets a file's volume in every entry, keeping their proportion", () => {
  const stack = testStack({ 'assets/t/sounds.json': { a: { sounds: ['t:x', 't:y', { name: 't:x', volume: 0.5 }] } } });
  const { files } = setFileVolume(registryOf(asGameSees(stack)), 'assets/t/sounds/x.ogg', 0.2);
  expect(JSON.parse(textAt(new Project(changedStack(stack, files)), 'assets/t/sounds.json')).a.sounds).toEqual([
    { name: 't:x', volume: 0.2 },
    't:y',
    { name: 't:x', volume: 0.1 },
  ]);
});

it('an import into MAtmos says when a name got letters', () => {
  const target = targetIn(projectOf({ machine: { Storm: { stream: SHOWER } } }), 'Storm');
  const noteFor = (...names) => target.wire(names.map((name) => ({ name, id: `minecraft:${name}`, seconds: 30 }))).note;
  expect(noteFor('wind1')).toBeUndefined();
  expect(noteFor('wind1', 'wind2')).toMatch(/ignores the digits.*wind2_b\.ogg/);
});
