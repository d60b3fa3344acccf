import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';
import { ROOT } from '../../scripts/lib/root.ts';

export const BIN = join(ROOT, 'bin/soundpack-studio.cjs');

const tempFolders: string[] = [];
/** By template. Copying a starter is quicker than making it. */
const starters = new Map<string, string>();

const newFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'soundpack-e2e-')));
const remove = (folder: string) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** An empty folder that lasts until the test ends. */
export function makeTempFolder() {
  const folder = newFolder();
  tempFolders.push(folder);
  return folder;
}

export function removeTempFolders() {
  tempFolders.splice(0).forEach(remove);
}

export function removeStarters() {
  for (const folder of starters.values()) remove(dirname(folder));
  starters.clear();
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
  return spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
}

function makeStarter(template: string) {
  const folder = join(newFolder(), template);
  const { status, stderr } = runCli('new', folder, '--template', template);
  if (status !== 0) throw new Error(`Could not make a pack from "${template}": ${stderr}`);
  starters.set(template, folder);
  return folder;
}

/** The folder of a fresh copy of a starter pack. */
export function starterPack(template: string) {
  const folder = join(makeTempFolder(), template);
  cpSync(starters.get(template) ?? makeStarter(template), folder, { recursive: true });
  return folder;
}
