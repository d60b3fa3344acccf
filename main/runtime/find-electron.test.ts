import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HAS_FALLBACK, verifySource } from './fallback-electron.ts';
import { electronFor } from './find-electron.ts';

const FALLBACK = 'cache/soundpack-studio/electron-33.2.1-linux-x64/electron';
const OFFICIAL = 'node_modules/electron/dist/electron';
let folder: string;

function write(path: string, text = '') {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function writePackage(installer: string) {
  write('node_modules/electron/package.json', '{"version": "1.0.0"}');
  write('node_modules/electron/install.js', `const fs = require('fs'); process.chdir(__dirname); ${installer}`);
}

beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'soundpack-runtime-')));
  vi.stubEnv('XDG_CACHE_HOME', join(folder, 'cache'));
  vi.spyOn(console, 'error').mockImplementation(() => {});
  write(FALLBACK);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('the official Electron is downloaded even when a fallback is at hand', async () => {
  writePackage(
    "fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron');",
  );
  expect(await electronFor(folder, true)).toBe(join(folder, OFFICIAL));
});

test('a failed download leads to the fallback only when asked for, and is tried again at every start', async () => {
  writePackage("fs.appendFileSync('attempts', 'x'); throw new Error('no route');");
  if (HAS_FALLBACK) {
    expect(await electronFor(folder, true)).toBe(join(folder, FALLBACK));
    expect(console.error).toHaveBeenLastCalledWith(expect.stringContaining("third party's Electron 33"));
  } else await expect(electronFor(folder, true)).rejects.toThrow('no route');
  await expect(electronFor(folder, false)).rejects.toThrow('no route');
  expect(readFileSync(join(folder, 'node_modules/electron/attempts'), 'utf8')).toBe('xx');

  write(OFFICIAL);
  write('node_modules/electron/path.txt', 'electron');
  expect(await electronFor(folder, true)).toBe(join(folder, OFFICIAL));
});

test('a download with another checksum is refused', async () => {
  write('other.tgz', 'something else');
  await expect(verifySource(join(folder, 'other.tgz'))).rejects.toThrow('does not match its pinned SHA-512');
});
