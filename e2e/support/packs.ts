import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';
import { ROOT } from '../../scripts/lib/root.ts';

const tempFolders: string[] = [];

/** An empty folder that lasts until the test ends. */
export function makeTempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'soundpack-e2e-')));
  tempFolders.push(folder);
  return folder;
}

export function removeTempFolders() {
  for (const folder of tempFolders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Writes text and bytes as they are and anything else as JSON. Returns the folder. */
export function writePack(folder: string, files: TestFiles) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

/** Runs the built command line. */
export function runCli(...args: string[]) {
  return spawnSync(process.execPath, [join(ROOT, 'bin/soundpack-studio.cjs'), ...args], { encoding: 'utf8' });
}

/** The folder of a fresh copy of a starter pack. */
export function starterPack(template: string) {
  const folder = join(makeTempFolder(), template);
  const { status, stderr } = runCli('new', folder, '--template', template);
  if (status !== 0) throw new Error(`Could not make a pack from "${template}": ${stderr}`);
  return folder;
}
