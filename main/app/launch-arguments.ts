import { resolve } from 'node:path';

/** The pack named on the command line. Run through Electron's default app, the first plain argument is the app. */
export function packArgumentOf(argv: readonly string[], isDefaultApp: boolean): string | undefined {
  const plain = argv.slice(1).filter((argument) => argument !== '' && !argument.startsWith('-'));
  const path = plain.slice(isDefaultApp ? 1 : 0).at(-1);
  return path && resolve(path);
}
