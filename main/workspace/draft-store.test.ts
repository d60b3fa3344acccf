import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder, utf8 } from '../testing/folders.ts';
import { eventually, studioWith } from '../testing/studio.ts';

const DRAFT = { path: 'a.txt', content: utf8('mine'), saved: utf8('a') };

/** A file stands where the backups' folder belongs. */
async function studioWithoutBackups() {
  const pack = tempFolder({ 'a.txt': 'a' });
  const app = await studioWith(pack, tempFolder({ recovery: '' }));
  await app.setDrafts(DRAFT);
  await eventually(() => expect(app.notices()).toEqual([expect.stringContaining('Could not store the backup')]));
  return { ...app, pack, backups: join(app.dataFolder, 'recovery') };
}

test('a failed backup is tried again without a further edit', async () => {
  const { pack, dataFolder, backups } = await studioWithoutBackups();
  rmSync(backups);
  await eventually(() => expect(existsSync(backups)).toBe(true));
  expect((await studioWith(pack, dataFolder)).session.drafts).toEqual([DRAFT]);
});

test('a pack whose edits have no backup is left only once the author agrees', async () => {
  const { studio, invoke, heard } = await studioWithoutBackups();
  const confirm = vi.spyOn(studio.desktop, 'confirm');
  await invoke('workspace:close');
  await studio.open(tempFolder());
  expect(heard('workspace:opened')).toEqual([]);
  expect(confirm.mock.calls.map(([question]) => question)).toEqual(
    Array(2).fill('Close and lose your edits to 1 file?'),
  );
  confirm.mockResolvedValue(true);
  await invoke('workspace:close');
  expect(heard('workspace:opened')).toEqual([undefined]);
});

test('nothing is asked once the edits are saved', async () => {
  const { invoke, heard } = await studioWithoutBackups();
  await invoke('file:write', [{ kind: 'save', ...DRAFT }]);
  await invoke('workspace:close');
  expect(heard('workspace:opened')).toEqual([undefined]);
});
