import { CREDIT_FIELDS, tagsOfFile } from '#shared/audio/ogg-tags.ts';
import { grouped } from '#shared/basics/grouped.ts';
import { fileFromText, type PackFile } from '#shared/pack/pack-file.ts';

export const CREDITS_PATH = 'sound-credits.txt';

/** The lines that credit one file, or none. */
function creditOf(file: PackFile): string {
  const tags = tagsOfFile(file);
  return CREDIT_FIELDS.flatMap(([key, label]) => (tags[key] ? `${label}: ${tags[key]}\n` : [])).join('');
}

/** Adds a file that credits each recording as its tags do, unless none has a credit or the pack has such a file. */
export function withCredits(files: readonly PackFile[]): PackFile[] {
  const pathsByCredit = grouped(files.map((file) => [creditOf(file), file.path]));
  pathsByCredit.delete('');
  if (pathsByCredit.size === 0 || files.some(({ path }) => path.toLowerCase() === CREDITS_PATH)) return [...files];
  const sections = [...pathsByCredit].map(([credit, paths]) => credit + paths.map((path) => `  ${path}\n`).join(''));
  const text = ['The recordings in this pack\n', ...sections].join('\n');
  return [...files, fileFromText(CREDITS_PATH, { text, encoding: 'utf-8' })];
}
