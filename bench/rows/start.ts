import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findElectron } from '#main/runtime/find-electron.ts';
import { electronEnvironment, sandboxFlags } from '#main/runtime/machine.ts';
import { ROOT } from '../../scripts/lib/root.ts';
import { againstBaseline, type Row } from '../row.ts';
import { mediansOf } from '../timing.ts';
import { writeJson } from '../workloads.ts';

const PAINTED = `new Promise((resolve) => {
  const look = () => requestAnimationFrame(document.querySelector('button') ? () => setTimeout(resolve) : look);
  look();
})`;

/** Prints the time at which a button is on the screen. No driver is attached, which would slow both sides. */
const STOPWATCH = `const { app, BrowserWindow } = require('electron');
app.on('web-contents-created', (_event, page) =>
  page.once('dom-ready', async () => {
    await page.executeJavaScript(${JSON.stringify(PAINTED)});
    console.log(Date.now());
    app.exit();
  }),
);
`;

const EMPTY_WINDOW = `app.whenReady().then(() =>
  new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,<button>Ready</button>'),
);`;

export const startRow: Row = async ({ folder }) => {
  const electron = await findElectron(ROOT);
  const starter = (name: string, body: string): (() => Promise<number>) => {
    const app = join(folder, name);
    writeJson(join(app, 'package.json'), { name, version: '1.0.0', main: 'main.cjs' });
    writeFileSync(join(app, 'main.cjs'), STOPWATCH + body);
    const args = [...sandboxFlags(), '--disable-background-networking', `--user-data-dir=${app}-profile`, app];
    return async () => {
      const startMs = Date.now();
      const { stdout } = await promisify(execFile)(electron, args, { env: electronEnvironment() });
      return Number(stdout) - startMs;
    };
  };
  const studio = starter('studio', `require(${JSON.stringify(join(ROOT, 'dist/main.cjs'))});`);
  const [ours, empty] = await mediansOf(7, studio, starter('empty', EMPTY_WINDOW));
  return [
    againstBaseline('Start, to a usable window', ours, {
      name: 'an empty Electron window',
      value: empty,
      maxRatio: 1.5,
    }),
  ];
};
