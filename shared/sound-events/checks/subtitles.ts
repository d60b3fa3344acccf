import { sentenceCase } from '#shared/basics/words.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { readErrorProblem } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { captionEdits } from '../captions.ts';
import { LANGUAGE_TYPE } from '../declarations/language.ts';
import { englishFilesIn, englishTextOf, languageFilesIn, looksLikeGameKey, textsOf } from '../languages.ts';
import { subtitleOf, type Registry } from '../registry.ts';
import type { EventDefinition } from '../sounds-file.ts';

const KEY_LIKE = /^[\w:/-]+(\.[\w:/-]+)+$/;

/** The event's name stands in for the words, until the author writes better ones. */
export function addCaptionFix(file: PackFile, key: string, eventName: string): Change {
  const edits = captionEdits(file, key, sentenceCase(eventName.replaceAll(/[./:]/g, ' ')));
  const reveal = { path: file.path, ...(file.path.endsWith('.json') && { jsonPath: [key] }) };
  return { ...editChange(`Add it to ${file.path}`, file, edits), reveal };
}

function subtitleProblem(
  registry: Registry,
  definition: EventDefinition,
  english: readonly PackFile[],
): Problem | undefined {
  const { id, key, values } = definition;
  if (values?.subtitle === undefined) return undefined;
  const { subtitle } = values;
  const warning = (code: string, message: string, fix?: Change): Problem => ({
    severity: 'warning',
    code,
    location: locationOf(values, 'subtitle'),
    message,
    fix,
  });
  const merged = registry.events.get(id);
  if (merged && merged.definitions.indexOf(definition) > 0 && subtitleOf(merged) !== subtitle) {
    const message = `A lower pack already defines ${id}, so the game ignores this subtitle. It counts only with "replace" set to true.`;
    return warning('ignored-subtitle', message);
  }
  if (englishTextOf(registry, subtitle) !== undefined) return undefined;
  const namespace = namespaceOf(id);
  const file = english.find(({ path }) => path.includes(`assets/${namespace}/`)) ?? english[0];
  const mayBeVanilla = looksLikeGameKey(subtitle) && !subtitle.includes(`.${namespace}.`);
  if (!file || !KEY_LIKE.test(subtitle) || mayBeVanilla) return undefined;
  const message = `"${subtitle}" is not in the English language file, so players see the key itself as the caption. Add its text there.`;
  return warning('missing-subtitle', message, addCaptionFix(file, subtitle, key));
}

/** Language files often repeat a key such as `_comment` as a heading. */
const isAboutComment = ({ location: { file, start } }: Problem): boolean =>
  contentOf(file).text.startsWith('"_', start);

export function subtitleProblems(registry: Registry): Problem[] {
  const { stack, era, ownEvents } = registry;
  const english = englishFilesIn(stack.own, era);
  // A broken file has its own error, and would otherwise seem to lack every key.
  const usable = english.every(textsOf) ? english : [];
  const jsonFiles = hasHabit(era, 'jsonLanguageFiles') ? languageFilesIn(stack.own, era) : [];
  return [
    ...jsonFiles.flatMap((file) => {
      const { readErrors, warnings } = readFile(file, LANGUAGE_TYPE);
      return [
        ...readErrors.map((readError) => readErrorProblem(readError, 'Until then the game skips this language file.')),
        ...warnings.filter((warning) => !isAboutComment(warning)),
      ];
    }),
    ...ownEvents.flatMap((definition) => subtitleProblem(registry, definition, usable) ?? []),
  ];
}
