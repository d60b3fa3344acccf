import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { Settings } from '../workspace/settings.ts';
import { DialogFolders } from './dialog-folders.ts';

test('each purpose has its own folder, as long as that exists', () => {
  const [documents, used] = [tempFolder({ 'old.zip': '' }), tempFolder()];
  const folders = new DialogFolders(new Settings(tempFolder(), expect.fail), documents);
  folders.remember('export', used);
  folders.remember('open', join(used, 'gone'));
  expect(folders.folderFor('open')).toBe(documents);
  expect(folders.folderFor('copy', join(documents, 'not made yet'))).toBe(documents);
  expect(folders.fileFor('export', join(documents, 'new.zip'))).toBe(join(used, 'new.zip'));
  expect(folders.fileFor('export', join(documents, 'old.zip'))).toBe(join(documents, 'old.zip'));
});
