import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';

const DOWNLOAD_TIMEOUT_MS = 15 * 60_000;

/** The `electron` package of an app, which holds no binary until it has downloaded one. */
export class OfficialElectron {
  readonly version: string;
  private readonly folder: string;

  constructor(appFolder: string) {
    const require = createRequire(join(appFolder, 'package.json'));
    try {
      this.folder = dirname(require.resolve('electron/package.json'));
      this.version = (require('electron/package.json') as { version: string }).version;
    } catch (error) {
      throw new InputError(`The window needs the electron package. Run "npm install" in ${appFolder}.`, {
        cause: error,
      });
    }
  }

  /** Checks the files rather than calling `require('electron')`, which starts a download when they are missing. */
  installedExecutable(): string | undefined {
    const pointer = join(this.folder, 'path.txt');
    if (!existsSync(pointer)) return undefined;
    const executable = join(this.folder, 'dist', readFileSync(pointer, 'utf8'));
    return existsSync(executable) ? executable : undefined;
  }

  /** Runs the package's own installer in a child process, to keep its stack trace off the terminal. */
  download(): { executable: string } | { cause: string } {
    const { stderr, error } = spawnSync(process.execPath, [join(this.folder, 'install.js')], {
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
    const executable = this.installedExecutable();
    if (executable) return { executable };
    return { cause: error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'its installer left no binary' };
  }
}
