import { readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { tempArchive, tempFolder, textsIn, utf8, writeFiles, zipOf } from '../testing/folders.ts';
import { eventually, REGION, regionText, SMALL_PACK, startStudio, studioWith, TONE } from '../testing/studio.ts';
import { PAGE_URL } from './page-files.ts';

const draftOf = (text: string) => ({ path: REGION, content: utf8(text), saved: utf8(regionText(0.5)) });

describe('the router', () => {
  test.each([
    ['another frame', undefined, 'welcome:get', undefined, "Only the studio's window"],
    ['another page', 'about:blank', 'welcome:get', undefined, "Only the studio's window"],
    ['an unknown name', PAGE_URL, 'constructor', undefined, 'no such request'],
    ["the engine's private channels", PAGE_URL, 'control:open', { path: 'x' }, 'no such request'],
    ['a path out of the pack', PAGE_URL, 'file:read-text', { path: '../a' }, 'leaves the pack'],
    ['input of the wrong shape', PAGE_URL, 'engine:fix', 5, 'is not valid'],
    ['a pack that was never listed', PAGE_URL, 'workspace:open-recent', { path: 'x' }, 'not a recent pack'],
    ['a name with a path in it', PAGE_URL, 'workspace:create', { template: 'x', name: '../x' }, "folder's name"],
    ['file work without a pack', PAGE_URL, 'file:read-text', { path: 'a' }, 'No pack is open.'],
  ])('refuses %s', async (_, sender, name, input, failure) => {
    expect(await startStudio().router.handle(sender, name, input)).toEqual({
      failure: expect.stringContaining(failure),
    });
  });

  test('lets a request see the file operations sent before it', async () => {
    const { invoke } = await studioWith(tempFolder({ ...SMALL_PACK, 'a.txt': 'old' }));
    const [, , bytes] = await Promise.all([
      invoke('file:write', [{ kind: 'delete', path: 'a.txt' }]),
      invoke('file:write', [{ kind: 'create', path: 'a.txt', content: utf8('new') }]),
      invoke('engine:read-audio', { path: 'a.txt', startByte: 1 }),
    ]);
    expect(new TextDecoder().decode(bytes)).toBe('ew');
  });
});

describe('opening', () => {
  test('a failure before the window is there is told once it is', async () => {
    const { studio, invoke, notices } = startStudio();
    void studio.openOrSayWhy(join(tempFolder(), 'gone'));
    expect(await invoke('workspace:resume')).toBeUndefined();
    expect(notices()).toEqual([expect.stringMatching(/gone: it does not exist/)]);
  });

  test('a broken archive leaves the open pack open', async () => {
    const { invoke, choices, heard } = await studioWith(tempFolder(SMALL_PACK));
    choices.push(join(tempFolder({ 'a.zip': 'no zip' }), 'a.zip'));
    await expect(invoke('workspace:choose', { kind: 'archive' })).rejects.toThrow('a.zip');
    expect(heard('workspace:opened')).toEqual([]);
    expect(await invoke('file:read-text', { path: REGION })).toEqual(utf8(regionText(0.5)));
  });

  test('a new pack opens with its scenario before the engine speaks of it, and is then a recent one', async () => {
    const { invoke, heard, events, analysis } = startStudio();
    await invoke('workspace:resume');
    const [{ name: template, suggestedName: name }] = (await invoke('welcome:get')).templates;
    await invoke('workspace:create', { template, name });
    await eventually(() => expect(analysis().formats).not.toHaveLength(0));
    expect(events.find((entry) => entry.name !== 'app:tasks')?.name).toBe('workspace:opened');
    expect(heard('workspace:opened')).toMatchObject([{ workspace: { name }, startingScenario: { world: {} } }]);
    const welcome = await invoke('welcome:get');
    expect(welcome.recentPacks).toEqual([{ name, path: join(welcome.newPackFolder, name), isMissing: false }]);
    expect(welcome.templates[0].suggestedName).not.toBe(name);
  });

  test('an archive is read-only until it is copied to a folder', async () => {
    const { invoke, choices, session, heard } = await studioWith(tempArchive('mod.jar', { 'a/b.txt': 'b' }));
    const draft = { path: 'a/b.txt', content: utf8('c'), saved: utf8('b') };
    expect(session.workspace.isReadOnly).toBe(true);
    await expect(invoke('file:write', [{ kind: 'save', ...draft }])).rejects.toThrow('Copy it to a folder');
    const parent = tempFolder({ 'mod/other.txt': 'other' });
    choices.push(parent);
    await invoke('workspace:copy-to-folder');
    await invoke('file:write', [{ kind: 'save', ...draft }]);
    expect(heard('workspace:opened')).toMatchObject([{ workspace: { name: 'mod_2', isReadOnly: false } }]);
    expect(textsIn(parent)).toEqual({ 'mod/other.txt': 'other', 'mod_2/a/b.txt': 'c' });
  });
});

describe('base packs', () => {
  test('are read, followed on disk, remembered, and unlinked', async () => {
    const [pack, jar] = [tempFolder({ 'own.txt': '' }), tempArchive('mod.jar', { 'a.txt': 'a' })];
    const first = await studioWith(pack);
    first.choices.push(jar);
    await first.invoke('workspace:link-base', { kind: 'archive' });
    expect(await first.invoke('file:read-text', { path: 'a.txt', basePack: 'mod.jar' })).toEqual(utf8('a'));
    writeFileSync(jar, zipOf({ 'b.txt': 'b' }));
    await eventually(() => expect(first.analysis().files.map(({ path }) => path)).toEqual(['b.txt', 'own.txt']));
    await first.studio.shutDown();

    const second = await studioWith(pack, first.dataFolder);
    expect(second.session.workspace.bases).toEqual([{ name: 'mod.jar', path: jar }]);
    await expect(second.invoke('workspace:set-bases', { paths: [tempFolder()] })).rejects.toThrow('not a linked');
    await second.invoke('workspace:set-bases', { paths: [] });
    await eventually(() => expect(second.analysis().files).toHaveLength(1));
  });

  test('one that has gone is listed with its trouble', async () => {
    const { studio, invoke } = startStudio();
    const pack = tempFolder(SMALL_PACK);
    studio.settings.updatePack(pack, { basePaths: [join(tempFolder(), 'gone.jar')] });
    await studio.open(pack);
    const session = await invoke('workspace:resume');
    expect(session?.workspace.bases).toMatchObject([{ trouble: expect.stringContaining('does not exist') }]);
  });
});

test('a change by another program reaches the window and the checks', async () => {
  const pack = tempFolder(SMALL_PACK);
  const { heard, analysis } = await studioWith(pack);
  writeFiles(pack, { [REGION]: '{ "sounds": [' });
  await eventually(() => expect(analysis().stalePaths).toEqual([REGION]));
  expect(heard('files:changed')).toContainEqual({ paths: [REGION] });
});

test.each([
  ['come back after a quit', regionText(0.5), [draftOf('{}')]],
  ['come back though the file has changed since', '[]', [draftOf('{}')]],
  ['are dropped once the disk holds them', '{}', []],
])('unsaved edits %s', async (_, onDisk, drafts) => {
  const pack = tempFolder(SMALL_PACK);
  const first = await studioWith(pack);
  await first.setDrafts(draftOf('{}'));
  await first.studio.shutDown();
  writeFiles(pack, { [REGION]: onDisk });
  expect((await studioWith(pack, first.dataFolder)).session.drafts).toEqual(drafts);
});

test('edits that arrive after another pack was opened stay with their own pack', async () => {
  const [pack, other] = [tempFolder(SMALL_PACK), tempFolder(SMALL_PACK)];
  const { studio, invoke, setDrafts } = await studioWith(pack);
  await studio.open(other);
  await setDrafts(draftOf('{}'));
  expect((await invoke('workspace:resume'))!.drafts).toEqual([]);
  await studio.open(pack);
  expect((await invoke('workspace:resume'))!.drafts).toEqual([draftOf('{}')]);
  await expect(invoke('drafts:update', { pack: tempFolder(), set: [], cleared: [] })).rejects.toThrow('not open');
});

test('an edit goes on from the last draft that was sent, also after that was cleared', async () => {
  const { invoke, setDrafts, session } = await studioWith(tempFolder(SMALL_PACK));
  const pack = session.workspace.key;
  const edit = { start: 1, end: 1, text: ' ' };
  await expect(invoke('drafts:edit', { pack, path: REGION, edit })).rejects.toThrow('The last edit was not to');
  await setDrafts(draftOf('{}'));
  await invoke('drafts:edit', { pack, path: REGION, edit });
  await invoke('drafts:update', { pack, set: [], cleared: [REGION] });
  await invoke('drafts:edit', { pack, path: REGION, edit });
  expect((await invoke('workspace:resume'))!.drafts).toEqual([draftOf('{  }')]);
});

test.each([
  ['folder', 'packs/pack'],
  ['parent folder', 'packs'],
])('a pack whose %s vanishes says so, keeps its edits, and comes back', async (_, name) => {
  const place = tempFolder();
  const [pack, moved] = [writeFiles(join(place, 'packs/pack'), SMALL_PACK), join(place, name)];
  const { invoke, setDrafts, notices, analysis } = await studioWith(pack);
  await setDrafts(draftOf('{}'));
  renameSync(moved, `${moved}-away`);
  await eventually(() => expect(notices().join()).toContain('was moved or deleted'));
  expect(await invoke('file:write', [{ kind: 'save', ...draftOf('{}') }])).toEqual({
    status: 'conflict',
    path: REGION,
    theirs: undefined,
  });
  await eventually(() => expect(analysis().files).toHaveLength(1));
  expect(notices()).toHaveLength(1);
  renameSync(`${moved}-away`, moved);
  await eventually(() => expect(analysis().files).toHaveLength(Object.keys(SMALL_PACK).length));
  expect(await invoke('file:write', [{ kind: 'save', ...draftOf('{}') }])).toMatchObject({ status: 'written' });
});

test.each([
  ['folder', 'packs/pack'],
  ['parent folder', 'packs'],
])('a pack whose %s is swapped for another is read again, and followed from then on', async (_, swapped) => {
  const [place, backup] = [tempFolder(), tempFolder()];
  const pack = writeFiles(join(place, 'packs/pack'), { ...SMALL_PACK, 'notes/old.txt': '' });
  writeFiles(join(backup, 'packs/pack'), { ...SMALL_PACK, 'notes/restored.txt': '' });
  const { analysis } = await studioWith(pack);
  const notes = () => analysis().files.flatMap(({ path }) => /^notes\/(\w+)/.exec(path)?.[1] ?? []);
  const lists = (...names: string[]) => eventually(() => expect(notes().sort()).toEqual(names));
  writeFiles(pack, { 'notes/seen.txt': '' });
  await lists('old', 'seen');

  renameSync(join(place, swapped), join(place, 'away'));
  renameSync(join(backup, swapped), join(place, swapped));
  await lists('restored');
  writeFiles(pack, { 'notes/written.txt': '' });
  await lists('restored', 'written');
});

test('a checkout of thousands of files is taken up whole', async () => {
  const pack = tempFolder(SMALL_PACK);
  const { analysis } = await studioWith(pack);
  writeFiles(pack, Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`${index % 30}/${index}.txt`, ''])));
  await eventually(() => expect(analysis().files).toHaveLength(3000 + Object.keys(SMALL_PACK).length));
});

test('a question about a format that has just left the pack gets no answer, and is no error', async () => {
  const { invoke } = await studioWith(tempFolder(SMALL_PACK));
  const ask = () => invoke('engine:query', { formatId: 'ambientsounds', name: 'scan', input: null });
  expect(await ask()).toBeDefined();
  for (const path of Object.keys(SMALL_PACK)) await invoke('file:write', [{ kind: 'delete', path }]);
  expect(await ask()).toBeUndefined();
});

describe('convert', () => {
  test('writes a new folder beside any earlier one, and opens it', async () => {
    const { studio, invoke, choices } = await studioWith(tempFolder(SMALL_PACK));
    const parent = tempFolder();
    expect((await invoke('engine:converters')).map(({ target }) => target)).toContain('bedrock');
    choices.push(parent, parent);
    const first = await invoke('convert:run', { target: 'bedrock', options: {} });
    const second = await invoke('convert:run', { target: 'bedrock', options: {} });
    expect(second!.folder).toBe(`${first!.folder}_2`);
    expect(readFileSync(join(second!.folder, 'sounds/test/tone.ogg'))).toEqual(Buffer.from(SMALL_PACK[TONE]));
    await invoke('convert:open');
    expect(studio.workspace.own.path).toBe(second!.folder);
  });

  test('leaves nothing when cancelled', async () => {
    const { studio, invoke, choices } = await studioWith(tempFolder(SMALL_PACK));
    const parent = tempFolder();
    choices.push(parent);
    studio.outbox.connect(() => studio.tasks.tasks.forEach(({ id }) => void invoke('task:cancel', { id })));
    expect(await invoke('convert:run', { target: 'forge', options: {} })).toBeUndefined();
    expect(textsIn(parent)).toEqual({});
  });
});

describe('export', () => {
  test('writes what is saved, whatever the drafts hold', async () => {
    const { invoke, choices, heard, setDrafts } = await studioWith(tempFolder(SMALL_PACK));
    await setDrafts(draftOf('{ "sounds": ['));
    expect(await invoke('export:run', { force: false })).toBeUndefined();
    choices.push(join(tempFolder(), 'out.zip'));
    const result = await invoke('export:run', { force: false });
    expect(Buffer.from(unzipSync(readFileSync(result!.path))[REGION]).toString()).toBe(regionText(0.5));
    expect(heard('app:tasks').at(-1)).toEqual([]);
  });

  test('never replaces the opened archive or a base pack', async () => {
    const [own, base] = [tempArchive('own.zip', SMALL_PACK), tempArchive('base.zip', { 'pack.mcmeta': {} })];
    const { invoke, choices } = await studioWith(own);
    choices.push(base);
    await invoke('workspace:link-base', { kind: 'archive' });
    for (const path of [own, base]) {
      const bytes = readFileSync(path);
      choices.push(path);
      await expect(invoke('export:run', { force: true })).rejects.toThrow('is a pack that is being read');
      expect(readFileSync(path).equals(bytes)).toBe(true);
    }
  });

  test('is refused over errors unless forced', async () => {
    const { invoke, choices } = await studioWith(tempFolder({ ...SMALL_PACK, [REGION]: '{ "sounds": [' }));
    choices.push(join(tempFolder(), 'out.zip'));
    await expect(invoke('export:run', { force: false })).rejects.toThrow(/has \d+ error/);
    expect(basename((await invoke('export:run', { force: true }))!.path)).toBe('out.zip');
  });

  test('is judged, like the live checks, by the chosen release', async () => {
    const { invoke, analysis, choices } = await studioWith(
      tempFolder({
        'pack.mcmeta': { pack: { pack_format: 1, description: '' } },
        'assets/old/sounds.json': '{ /* fine up to 1.11 */ }',
      }),
    );
    expect(await invoke('export:plan')).toMatchObject({ errorCount: 0 });
    await invoke('workspace:set-target', { version: '1.21.1' });
    await eventually(() => expect(analysis().problems).toMatchObject([{ code: 'json-syntax' }]));
    expect(await invoke('export:plan')).toMatchObject({ errorCount: 1 });
    choices.push(join(tempFolder(), 'out.zip'));
    await expect(invoke('export:run', { force: false })).rejects.toThrow('has 1 error');
  });

  test('names the links that it leaves out', async () => {
    const folder = tempFolder(SMALL_PACK);
    symlinkSync(tempFolder(), join(folder, 'assets/linked'), 'junction');
    const { invoke } = await studioWith(folder);
    expect(await invoke('export:plan')).toMatchObject({ skippedLinks: ['assets/linked'] });
  });

  test('leaves the old zip when cancelled', async () => {
    const { studio, invoke, choices } = await studioWith(tempFolder(SMALL_PACK));
    const folder = tempFolder({ 'out.zip': 'old' });
    choices.push(join(folder, 'out.zip'));
    studio.outbox.connect(() => studio.tasks.tasks.forEach(({ id }) => void invoke('task:cancel', { id })));
    expect(await invoke('export:run', { force: true })).toBeUndefined();
    expect(textsIn(folder)).toEqual({ 'out.zip': 'old' });
  });
});
