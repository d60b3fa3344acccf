import { attempt, InputError } from '#shared/basics/input-error.ts';
import { saveAsUtf8Fix } from '#shared/format-kit/fixes.ts';
import { locate } from '#shared/pack/location.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';

/** The studio reads a legacy code page without complaint, which would hide that the game does not. */
export function encodingProblems(file: PackFile): Problem[] {
  const content = attempt(() => contentOf(file));
  if (content instanceof InputError || content.encoding !== 'windows-1252') return [];
  const start = content.text.search(/\P{ASCII}/u);
  return [
    {
      severity: 'warning',
      code: 'not-utf-8',
      location: locate(file, { start, end: start + 1 }),
      message:
        'This file is not saved as UTF-8, so the game garbles letters such as this one. If they look right here, save it as UTF-8. If not, do so in the editor that made it.',
      fix: saveAsUtf8Fix(file),
    },
  ];
}
