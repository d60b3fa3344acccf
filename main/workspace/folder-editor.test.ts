import { chmodSync, readdirSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENCODINGS, encodeText } from '#shared/text/encoding.ts';
import { tempFolder, textsIn, utf8 } from '../testing/folders.ts';
import { DeletedFiles } from './deleted-files.ts';
import { FolderEditor } from './folder-editor.ts';
import { fileInside } from './inside-pack.ts';

const isWindows = process.platform === 'win32';
const noTrash = () => Promise.reject(new Error('No trash.'));

function editorOf(root: string, moveToTrash: (path: string) => Promise<void> = noTrash) {
  return new FolderEditor(root, { deletedFiles: new DeletedFiles(tempFolder()), moveToTrash }, () => {});
}

describe('saving', () => {
  test.each([
    ['replaces what the edits began from', 'old', 'old', { status: 'saved' }, 'new'],
    ['makes a file that was never there', undefined, undefined, { status: 'saved' }, 'new'],
    ['accepts that another program wrote the same text', 'new', 'old', { status: 'saved' }, 'new'],
    ['leaves a changed file alone', 'theirs', 'old', { status: 'conflict', theirs: utf8('theirs') }, 'theirs'],
    ['leaves a file that has appeared alone', 'x', undefined, { status: 'conflict', theirs: utf8('x') }, 'x'],
    ['does not bring back a deleted file', undefined, 'old', { status: 'conflict', theirs: undefined }, undefined],
  ])('%s', (_, onDisk, saved, result, after) => {
    const root = tempFolder(onDisk ? { 'a/b.json': onDisk } : {});
    const draft = { path: 'a/b.json', content: utf8('new'), saved: saved ? utf8(saved) : undefined };
    expect(editorOf(root).save(draft)).toEqual(result);
    expect(textsIn(root)).toEqual(after ? { 'a/b.json': after } : {});
  });

  test.each(ENCODINGS)('keeps %s and the line ends, save after save', (encoding) => {
    const versions = ['é\r\n', 'plain\r\n', 'è\r\n'].map((text) => ({ text, encoding }));
    const root = tempFolder({ 'a.txt': encodeText(versions[0]) });
    for (const index of [1, 2])
      editorOf(root).save({ path: 'a.txt', content: versions[index], saved: versions[index - 1] });
    expect(new Uint8Array(readFileSync(join(root, 'a.txt')))).toEqual(encodeText(versions[2]));
  });

  test('keeps the mode', () => {
    const root = tempFolder({ 'a.json': 'old' });
    chmodSync(join(root, 'a.json'), 0o660);
    const { mode } = statSync(join(root, 'a.json'));
    editorOf(root).save({ path: 'a.json', content: utf8('new'), saved: utf8('old') });
    expect(statSync(join(root, 'a.json')).mode).toBe(mode);
  });

  test('says why it cannot, and leaves the file as it was', () => {
    const root = tempFolder({ 'a.json': 'old' });
    const save =
      (path: string, content = utf8('new'), saved?: typeof content) =>
      () =>
        editorOf(root).save({ path, content, saved });
    expect(save('a.json', { text: '音', encoding: 'windows-1252' } as never, utf8('old'))).toThrow('has no "音"');
    expect(save('a.json/b.json')).toThrow('Could not save a.json/b.json');
    chmodSync(join(root, 'a.json'), 0o444);
    expect(save('a.json', utf8('new'), utf8('old'))).toThrow('Could not save a.json: it is read-only.');
    expect(textsIn(root)).toEqual({ 'a.json': 'old' });
  });
});

test('creating, moving and restoring never replace a file', async () => {
  const root = tempFolder({ 'a.json': 'a', 'b.json': 'b' });
  const editor = editorOf(root);
  expect(() => editor.create('a.json', Buffer.from('x'))).toThrow('a.json already exists.');
  expect(() => editor.move('a.json', 'b.json')).toThrow('b.json already exists.');
  const ticket = await editor.delete('a.json');
  editor.move('b.json', 'a.json');
  expect(() => editor.restore(ticket)).toThrow('a.json already exists.');
  editor.move('a.json', 'deep/er/B.json');
  editor.move('deep/er/B.json', 'deep/er/b.json');
  editor.restore(ticket);
  expect(textsIn(root)).toEqual({ 'a.json': 'a', 'deep/er/b.json': 'b' });
});

test('a folder goes with its last file, unless it holds anything else', async () => {
  const root = tempFolder({ 'assets/Mine/sounds/a.ogg': 'a', 'kept/b.json': 'b', 'kept/.DS_Store': '' });
  const editor = editorOf(root);
  editor.move('assets/Mine/sounds/a.ogg', 'assets/mine/sounds/a.ogg');
  expect(readdirSync(join(root, 'assets'))).toEqual(['mine']);
  const ticket = await editor.delete('assets/mine/sounds/a.ogg');
  await editor.delete('kept/b.json');
  expect(readdirSync(root)).toEqual(['kept']);
  editor.restore(ticket);
  expect(textsIn(root)).toEqual({ 'assets/mine/sounds/a.ogg': 'a', 'kept/.DS_Store': '' });
});

test('a deleted file goes to the trash, and its ticket brings it back', async () => {
  const [root, trash] = [tempFolder({ 'a.json': 'a' }), tempFolder()];
  const editor = editorOf(root, async (path) => renameSync(path, join(trash, basename(path))));
  const ticket = await editor.delete('a.json');
  expect([textsIn(root), textsIn(trash)]).toEqual([{}, { 'a.json': 'a' }]);
  expect(() => editor.restore('../settings.json')).toThrow('not deleted from this pack');
  editor.restore(ticket);
  expect(textsIn(root)).toEqual({ 'a.json': 'a' });
});

test.each([
  ['count', { fileCount: 2, sizeBytes: 100 }, ['bb', 'cc']],
  ['size', { fileCount: 100, sizeBytes: 5 }, ['bb', 'cc']],
  ['size, sparing the latest', { fileCount: 100, sizeBytes: 1 }, ['cc']],
])('copies of deleted files are bounded by %s', (_, limits, kept) => {
  const [root, dataFolder] = [tempFolder({ a: 'aa', b: 'bb', c: 'cc' }), tempFolder()];
  const deletedFiles = new DeletedFiles(dataFolder, limits);
  const [oldest] = ['a', 'b', 'c'].map((name) => deletedFiles.keep(join(root, name)));
  expect(Object.values(textsIn(dataFolder)).sort()).toEqual(kept);
  expect(() => deletedFiles.read(oldest)).toThrow('no longer has a copy');
});

describe('nothing outside the pack is read or written', () => {
  function layOut() {
    const parent = tempFolder({ 'pack/a.json': 'a', 'pack/.git/config': 'git', 'outside/b.json': 'b' });
    const [root, outside] = [join(parent, 'pack'), join(parent, 'outside')];
    symlinkSync(outside, join(root, 'folder-link'), 'junction');
    // Windows lets only administrators link a file.
    const linkFile = (name: string) =>
      symlinkSync(isWindows ? outside : join(outside, 'b.json'), join(root, name), 'junction');
    linkFile('file-link.json');
    return { root, outside, linkFile };
  }

  test.each([
    '../outside/b.json',
    '/b.json',
    'folder-link/b.json',
    'folder-link/new/c.json',
    'file-link.json',
    '.git/config',
  ])('through %s', async (path) => {
    const { root, outside } = layOut();
    const editor = editorOf(root);
    const refusal = /outside the pack|is a link|not part of the pack/;
    expect(fileInside(root, path)).toBeUndefined();
    expect(() => editor.save({ path, content: utf8('x'), saved: utf8('b') })).toThrow(refusal);
    expect(() => editor.create(path, Buffer.from('x'))).toThrow(refusal);
    expect(() => editor.move('a.json', path)).toThrow(refusal);
    expect(() => editor.move(path, 'c.json')).toThrow(refusal);
    await expect(editor.delete(path)).rejects.toThrow(refusal);
    expect(textsIn(outside)).toEqual({ 'b.json': 'b' });
  });

  test('through a link in the place of the temporary file', () => {
    const { root, outside, linkFile } = layOut();
    linkFile('.a.json.studio-tmp');
    expect(editorOf(root).save({ path: 'a.json', content: utf8('x'), saved: utf8('a') }).status).toBe('saved');
    expect(textsIn(outside)).toEqual({ 'b.json': 'b' });
  });
});
