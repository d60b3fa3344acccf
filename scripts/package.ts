import { dirname } from 'node:path';
import { FALLBACK_VERSION } from '#main/runtime/fallback-electron.ts';
import { electronFor } from '#main/runtime/find-electron.ts';
import { OfficialElectron } from '#main/runtime/official-electron.ts';
import { build } from './lib/bundles.ts';
import { ROOT } from './lib/root.ts';
import { packageCommand, run, runScript } from './lib/script.ts';

function runtimeArguments(executable: string): string[] {
  if (executable === new OfficialElectron(ROOT).installedExecutable()) return [];
  console.log('Without the official Electron, only an unpacked build is made. It is for trying, not for release.');
  return ['--dir', `-c.electronDist=${dirname(executable)}`, `-c.electronVersion=${FALLBACK_VERSION}`];
}

// Arguments go to electron-builder: `npm run package -- --dir`.
await runScript(async (args) => {
  const [executable] = await Promise.all([electronFor(ROOT, true), build()]);
  const options = new Set(['--publish=never', ...runtimeArguments(executable), ...args]);
  return run(packageCommand('electron-builder', 'electron-builder', ...options));
});
