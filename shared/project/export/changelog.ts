import { byCodeUnit } from '#shared/basics/words.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';

// Release notes are a plain Markdown file of the pack, with a "## version" heading for each release, newest first.

const DEFAULT_PATH = 'CHANGELOG.md';
const HEADING = /^##[ \t]+\[?v?(\d[^\s\]]*).*$/gm;

export const changelogPathIn = (paths: readonly string[]): string =>
  paths.toSorted(byCodeUnit).find((path) => /^changelog\.(md|txt)$/i.test(path)) ?? DEFAULT_PATH;

/** It goes into a file's name too. */
export const isReleaseVersion = (version: string): boolean => /^\d[\w.+-]{0,31}$/.test(version);

export function nextVersionAfter(changelog: string): string {
  const [latest] = changelog.matchAll(HEADING);
  return latest?.[1]?.replace(/\d+(?=\D*$)/, (last) => String(Number(last) + 1)) ?? '1.0';
}

/** Adds a release above the others, or rewrites it if it is there already. */
export function releaseEdit(changelog: string, version: string, changes: string): TextEdit {
  const headings = [...changelog.matchAll(HEADING)];
  const same = headings.findIndex((heading) => heading[1] === version);
  const start = headings[Math.max(same, 0)]?.index ?? changelog.length;
  const end = same < 0 ? start : (headings[same + 1]?.index ?? changelog.length);
  const before =
    start === 0 || /\n\r?\n$/.test(changelog.slice(0, start)) ? '' : changelog[start - 1] === '\n' ? '\n' : '\n\n';
  const text = `${before}${`## ${version}\n\n${changes.trim()}`.trimEnd()}\n${end < changelog.length ? '\n' : ''}`;
  return { start, end, text: changelog.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text };
}
