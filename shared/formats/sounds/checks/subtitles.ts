import { editChange, type Change } from '../../../pack/change.ts';
import { contentOf, jsonOf, type PackFile } from '../../../pack/pack-file.ts';
import type { Finding } from '../../../pack/problem.ts';
import { faultFinding } from '../../../schema/fault.ts';
import { locationOf } from '../../../schema/origin.ts';
import { readFile } from '../../../schema/read.ts';
import { setValue } from '../../../text/json/edit.ts';
import { lineEndOf } from '../../../text/lines.ts';
import { sentenceCase } from '../../../text/words.ts';
import { LANGUAGE_TYPE } from '../declarations/language.ts';
import { hasHabit } from '../eras.ts';
import { namespaceOf } from '../ids.ts';
import { englishFilesIn, englishTextOf, languageFilesIn, textsOf } from '../languages.ts';
import { subtitleOf, type Registry } from '../registry.ts';
import type { EventDefinition } from '../sounds-file.ts';

const KEY_LIKE = /^[\w:/-]+(\.[\w:/-]+)+$/;
/** The game's own texts are not shipped, so without them as a base pack its keys are told by their shape. */
const VANILLA_LIKE = /^subtitles\.(ambient|block|chiseled_bookshelf|enchant|entity|event|item|particle|ui|weather)\./;

function addTextFix(file: PackFile, key: string, words: string): Change {
  const title = `Add it to ${file.path}`;
  if (file.path.endsWith('.json'))
    return {
      ...editChange(title, file, setValue(jsonOf(file), [key], words)),
      reveal: { path: file.path, jsonPath: [key] },
    };
  const { text } = contentOf(file);
  const lineEnd = lineEndOf(text);
  const line = `${text === '' || text.endsWith('\n') ? '' : lineEnd}${key}=${words}${lineEnd}`;
  return {
    ...editChange(title, file, [{ start: text.length, end: text.length, text: line }]),
    reveal: { path: file.path },
  };
}

function subtitleFinding(
  registry: Registry,
  definition: EventDefinition,
  english: readonly PackFile[],
): Finding | undefined {
  const { id, key, values } = definition;
  if (values?.subtitle === undefined) return undefined;
  const { subtitle } = values;
  const warning = { severity: 'warning', location: locationOf(values, 'subtitle') } as const;
  const merged = registry.events.get(id);
  if (merged && merged.definitions.indexOf(definition) > 0 && subtitleOf(merged) !== subtitle) {
    const message = `A lower pack already defines ${id}, so the game ignores this subtitle. It counts only with "replace" set to true.`;
    return { ...warning, code: 'ignored-subtitle', message };
  }
  const namespace = namespaceOf(id);
  const file = english.find(({ path }) => path.includes(`assets/${namespace}/`)) ?? english[0];
  const mayBeVanilla = VANILLA_LIKE.test(subtitle) && !subtitle.includes(`.${namespace}.`);
  if (!file || !KEY_LIKE.test(subtitle) || mayBeVanilla || englishTextOf(registry, subtitle) !== undefined)
    return undefined;
  const message = `"${subtitle}" is not in the English language file, so players see the key itself as the caption. Add its text there.`;
  return {
    ...warning,
    code: 'missing-subtitle',
    message,
    fix: addTextFix(file, subtitle, sentenceCase(key.replaceAll(/[./]/g, ' '))),
  };
}

/** Language files often repeat a key such as `_comment` as a heading. */
const isAboutComment = ({ location: { file, start } }: Finding): boolean =>
  contentOf(file).text.startsWith('"_', start);

export function subtitleFindings(registry: Registry): Finding[] {
  const { stack, era, ownEvents } = registry;
  const english = englishFilesIn(stack.own, era);
  // A broken file has its own error, and would otherwise seem to lack every key.
  const usable = english.every(textsOf) ? english : [];
  const jsonFiles = hasHabit(era, 'jsonLanguageFiles') ? languageFilesIn(stack.own, era) : [];
  return [
    ...jsonFiles.flatMap((file) => {
      const { faults, warnings } = readFile(file, LANGUAGE_TYPE);
      return [
        ...faults.map((fault) => faultFinding(fault, 'Until then the game skips this language file.')),
        ...warnings.filter((warning) => !isAboutComment(warning)),
      ];
    }),
    ...ownEvents.flatMap((definition) => subtitleFinding(registry, definition, usable) ?? []),
  ];
}
