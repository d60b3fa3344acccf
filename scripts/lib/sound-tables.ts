import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from './root.ts';

const FOLDER = 'sound-tables';

const FROM_DISK = `
  import { readFileSync } from 'node:fs';
  import { join } from 'node:path';
  export const readTable = (name) => JSON.parse(readFileSync(join(__dirname, '${FOLDER}', name + '.json'), 'utf8'));`;

const NONE = `
  export function readTable() {
    throw new Error("The window has no tables of the game's sounds. Ask the engine.");
  }`;

/** Keeps the tables of the game's sounds out of the bundles, so that starting never reads them. */
export const soundTablesOnDemand: Plugin = {
  name: 'sound-tables',
  setup(build) {
    const contents = build.initialOptions.platform === 'node' ? FROM_DISK : NONE;
    build.onLoad({ filter: /minecraft[\\/]sounds[\\/]tables\.ts$/ }, () => ({ contents }));
  },
};

export function copySoundTables(): void {
  cpSync(join(ROOT, 'shared/minecraft/sounds/data'), join(ROOT, 'dist', FOLDER), { recursive: true });
}
