import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { zipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';

export function writeFiles(folder: string, files: TestFiles) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

/** A real folder with these files, which lasts until the test ends. */
export function tempFolder(files: TestFiles = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'soundpack ü #%[1]-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

export function zipOf(files: TestFiles) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
}

export function tempArchive(name: string, files: TestFiles) {
  return join(tempFolder({ [name]: zipOf(files) }), name);
}

/** Every file below the folder, hidden ones too, as text. */
export function textsIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  );
}

export const utf8 = (text: string) => ({ text, encoding: 'utf-8' as const });
