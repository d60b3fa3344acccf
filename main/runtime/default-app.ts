import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { makeFolder } from '../system/disk.ts';

const LOADER = `const { app } = require('electron');
const { join, resolve } = require('node:path');

const folder = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.');
try {
  const manifest = require(join(folder, 'package.json'));
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
  app.setName(manifest.productName ?? manifest.name);
  app.setVersion(manifest.version);
  app.setAppPath(folder);
  require(folder);
} catch (error) {
  console.error('Could not start the app in ' + folder, error);
  app.exit(1);
}
`;

/** Gives a bare runtime what the official one ships with: `electron FOLDER` starts the app in FOLDER. */
export async function writeDefaultApp(runtimeFolder: string): Promise<void> {
  const folder = join(runtimeFolder, 'resources', 'app');
  makeFolder(folder);
  await writeFile(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'electron', version: '0.0.0', main: 'main.js' }),
  );
  await writeFile(join(folder, 'main.js'), LOADER);
}
