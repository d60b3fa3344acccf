import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { byCodeUnit } from '#shared/basics/words.ts';
import { ROOT } from './root.ts';

const PREFACE = `Soundpack Studio holds code from the packages below. Electron's and Chromium's notices lie beside the program.

codec-parser is under the LGPL and is used unchanged. To run the studio with another version of it, put that in the
studio's source, which is under the MIT licence, and run "npm run package".

The audio codecs in these packages are builds of libogg, libvorbis, libFLAC and libopus (Xiph.Org Foundation, BSD
licences), and of mpg123 and LAME (LGPL). Each package's repository has their source.`;

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly repository?: string | { readonly url: string };
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(resolve(ROOT, folder, name), 'utf8').trim();
  const { name, version, license = 'see below', repository } = JSON.parse(read('package.json')) as Manifest;
  const source = typeof repository === 'object' ? repository.url : repository;
  const texts = readdirSync(resolve(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  return [`${name} ${version} (${license})${source ? `\n${source}` : ''}`, ...texts].join('\n\n');
}

/** The licences of just the packages that these bundled files come from. */
export function noticesFor(inputPaths: readonly string[]): string {
  const folders = inputPaths.flatMap((path) => /^[^():]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map(noticeOf).sort(byCodeUnit);
  return `${[PREFACE, ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}
