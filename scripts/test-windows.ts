import { cpSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { removeTree } from '#main/system/disk.ts';
import { listDemos } from '#main/templates/templates.ts';
import { build } from './lib/bundles.ts';
import { ROOT } from './lib/root.ts';
import { run, runScript } from './lib/script.ts';
import { transcriptOf } from './windows/transcript.ts';
import { prepareWine, runUnderWine } from './windows/wine.ts';

const SUITE = 'suite.cjs';

await runScript(async () => {
  const isWindows = process.platform === 'win32';
  if (!isWindows) prepareWine();
  await build(['cli', 'main-workers']);
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'soundpack-windows-')));
  try {
    // With Linux's bytecode in it, which Node for Windows must leave alone.
    for (const name of ['bin', 'dist', 'packs']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    const entryPoints = [join(ROOT, 'scripts/windows/suite.ts')];
    await esbuild.build({ entryPoints, outfile: join(folder, SUITE), bundle: true, platform: 'node' });
    if (isWindows) return run([process.execPath, '--test-reporter=spec', join(folder, SUITE)]);
    console.log('Running the commands here, and then under Wine…');
    for (const { name } of listDemos(join(folder, 'packs')))
      writeFileSync(join(folder, `${name}.linux.json`), JSON.stringify(transcriptOf(folder, name)));
    return runUnderWine(folder, SUITE);
  } finally {
    removeTree(folder);
  }
});
