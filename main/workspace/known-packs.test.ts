import { cpSync, existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, textsIn, utf8, writeFiles } from '../testing/folders.ts';
import { eventually, startStudio, studioWith } from '../testing/studio.ts';
import { storedNameOf } from './versioned-file.ts';

const FILES = { 'pack.mcmeta': { pack: { pack_format: 34, description: 'Farm' } }, 'credits.txt': 'a' };
const DRAFT = { path: 'credits.txt', content: utf8('unsaved'), saved: utf8('saved') };

/** A closed pack with an unsaved edit, a history, a target and a copy in the game. */
async function workedOn(pack = join(tempFolder(), 'farm')) {
  const app = await studioWith(writeFiles(pack, FILES));
  await app.invoke('file:write', [{ kind: 'save', path: 'credits.txt', content: utf8('saved'), saved: utf8('a') }]);
  await app.invoke('workspace:set-target', { version: '1.20.1' });
  app.choices.push(tempFolder());
  await app.invoke('game:start-sending', {});
  const copy = app.studio.gameCopy.state!.folder;
  await app.setDrafts(DRAFT);
  await app.studio.shutDown();
  const reopen = async (path = pack) => {
    const later = await studioWith(path, app.dataFolder);
    await later.studio.gameCopy.sendNow();
    return later;
  };
  return { pack, copy, reopen, dataFolder: app.dataFolder };
}

const inheritanceOf = ({ studio: { workspace, gameCopy } }) => ({
  draftCount: workspace.drafts.all.length,
  hasHistory: workspace.history.versions.length > 0,
  target: workspace.chosenVersion,
  isSent: gameCopy.state !== undefined,
});
const ALL = { draftCount: 1, hasHistory: true, target: '1.20.1', isSent: true };
const NOTHING = { draftCount: 0, hasHistory: false, target: undefined, isSent: false };

const copyOf = (from, to) => cpSync(from, to, { recursive: true, preserveTimestamps: true });

test.each([
  ['within a disk', renameSync],
  ['to another disk', (from, to) => (copyOf(from, to), rmSync(from, { recursive: true }))],
])('a pack that is moved %s keeps what is stored about it, though another takes its path', async (_, move) => {
  const { pack, reopen } = await workedOn();
  const moved = join(tempFolder(), 'moved');
  move(pack, moved);
  writeFiles(pack, FILES);
  const successor = await reopen();
  expect(inheritanceOf(successor)).toEqual(NOTHING);
  await successor.studio.shutDown();
  const later = await reopen(moved);
  expect(inheritanceOf(later)).toEqual(ALL);
  await later.studio.open(pack);
  expect(later.studio.workspace.summary.hasFormerPack).toBe(false);
});

test('a copy beside the pack gets nothing, and a backup put in its place gets everything', async () => {
  const { pack, reopen } = await workedOn();
  const [copy, backup] = [join(tempFolder(), 'copy'), join(tempFolder(), 'backup')];
  for (const path of [copy, backup]) copyOf(pack, path);
  const app = await reopen(copy);
  expect(inheritanceOf(app)).toEqual(NOTHING);
  await app.studio.shutDown();
  rmSync(pack, { recursive: true });
  renameSync(backup, pack);
  expect(inheritanceOf(await reopen())).toEqual(ALL);
});

test.each([
  [true, ALL],
  [false, NOTHING],
])('a stranger at the same path inherits nothing until the author answers %s', async (isSamePack, inheritance) => {
  const { pack, copy, reopen } = await workedOn();
  rmSync(pack, { recursive: true });
  writeFiles(pack, FILES);
  const app = await reopen();
  expect([inheritanceOf(app), app.session.workspace.hasFormerPack]).toEqual([NOTHING, true]);
  expect(textsIn(copy)['credits.txt']).toBe('saved');
  await app.invoke('workspace:decide-former', { isSamePack });
  expect([inheritanceOf(app), app.studio.workspace.summary.hasFormerPack]).toEqual([inheritance, false]);
});

test("a pack made in the place of the open one starts again, and leaves the game's copy alone", async () => {
  const { pack, copy, reopen } = await workedOn();
  const app = await reopen();
  app.studio.settings.update({ newPackFolder: join(pack, '..') });
  rmSync(pack, { recursive: true });
  await app.invoke('workspace:create', { template: 'ambientsounds6', name: 'farm' });
  expect([inheritanceOf(app), app.studio.workspace.summary.hasFormerPack]).toEqual([NOTHING, false]);
  expect(existsSync(join(copy, 'assets'))).toBe(false);
});

test('a stranger that replaces the open pack is not sent to the game', async () => {
  const { pack, copy, reopen } = await workedOn();
  const app = await reopen();
  renameSync(pack, join(tempFolder(), 'away'));
  writeFiles(pack, FILES);
  await app.invoke('game:send-now');
  await eventually(() => expect(app.studio.gameCopy.state?.trouble).toContain("taken this pack's place"));
  expect(textsIn(copy)['credits.txt']).toBe('saved');
});

test('edits that version 0.1 stored under another spelling of the path are found', async () => {
  const pack = writeFiles(join(tempFolder(), 'farm'), FILES);
  const spelling = join(tempFolder(), 'FARM');
  symlinkSync(pack, spelling, 'junction');
  const { studio } = startStudio(
    tempFolder({
      'settings.json': { version: 1, recentPaths: [spelling], packs: { [spelling]: { targetVersion: '1.20.1' } } },
      [`recovery/${storedNameOf(spelling)}.json`]: { version: 1, packPath: spelling, drafts: [DRAFT] },
    }),
  );
  await studio.open(pack);
  expect([studio.workspace.drafts.all, studio.workspace.chosenVersion]).toEqual([[DRAFT], '1.20.1']);
});
