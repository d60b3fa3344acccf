import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#shared/input-error.ts';
import { makeFolder } from '../workspace/disk.ts';
import { fallbackElectron, HAS_FALLBACK } from './fallback-electron.ts';
import { cacheFolder } from './machine.ts';
import { OfficialElectron } from './official-electron.ts';

/**
 * The path of an Electron executable for this machine, downloaded if need be: the official one, and only where that
 * cannot be had, the fallback. A failed download is not tried again; `npx install-electron` does so, and then wins.
 */
export async function findElectron(appFolder: string): Promise<string> {
  const official = new OfficialElectron(appFolder);
  const installed = official.installedExecutable();
  if (installed) return installed;

  const failureNote = join(cacheFolder(), `electron-${official.version}-failed.txt`);
  if (existsSync(failureNote)) return fallbackElectron();

  console.error(`Downloading Electron ${official.version}…`);
  const result = official.download();
  if ('executable' in result) return result.executable;
  if (!HAS_FALLBACK) {
    throw new InputError(`Could not download Electron (${result.cause}). Check the connection and try again.`);
  }
  // Noted only once the fallback is there: a machine that was merely offline should get the official one next time.
  const executable = await fallbackElectron();
  makeFolder(cacheFolder());
  writeFileSync(failureNote, `${result.cause}\n`);
  return executable;
}
