import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import { removeKeyFix, rewrite } from '#shared/format-kit/fixes.ts';
import { keyOf, legalisedId, legalisedPath } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { contentOf, jsonOf } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import type { EntryValues } from '#shared/sound-events/declarations/sounds-json.ts';
import type { EventDefinition, SoundsFile } from '#shared/sound-events/sounds-file.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';

// Checks that need only one sounds.json.

const MAX_SEPARATE_CATEGORIES = 3;

const writtenAt = ({ file, start, end }: Location): string => contentOf(file).text.slice(start, end);

function fixFor({ kind, path, location, fix }: ReadError): Change | undefined {
  const step = path.at(-1);
  if (kind !== 'refused' || step === undefined) return fix;
  const written = textOf(parseJson(writtenAt(location)).root) ?? '';
  if (step === 'type') return rewrite(location, /event/i.test(written) ? 'event' : 'file');
  return step === 'name' || typeof step === 'number' ? rewrite(location, legalisedId(written)) : fix;
}

function stopperProblem({ events }: SoundsFile, stopper: EventDefinition): Problem {
  const { key, node, location } = stopper;
  const later = events.length - 1 - events.indexOf(stopper);
  const consequence = `The game stops here, and loses this event${later > 0 ? ` and the ${countOf(later, 'event')} after it` : ''}.`;
  const error = { severity: 'error', location, breaksFile: true } as const;
  if (node.kind === 'null') {
    const fix = editChange('Make it an event', location.file, [
      { start: node.start, end: node.end, text: '{ "sounds": [] }' },
    ]);
    return {
      ...error,
      code: 'null-value',
      message: `The event "${key}" must be an object, not null. ${consequence}`,
      fix,
    };
  }
  const advice = key.includes(':')
    ? 'Leave out the namespace: the folder gives it.'
    : 'Use only lowercase letters, digits and _ . - /';
  const legal = legalisedPath(keyOf(key));
  const fix = events.some((event) => event.key === legal) ? undefined : rewrite(location, legal);
  return {
    ...error,
    code: 'illegal-event-key',
    message: `"${key}" is not a legal event key. ${consequence} ${advice}`,
    fix,
  };
}

const IGNORED_ON_REFERENCES = {
  weight: 'A reference weighs as much as all the sounds of its event together.',
  attenuation_distance: "Each of that event's sounds keeps its own distance.",
};

function* entryProblems(values: EntryValues, isReference: boolean): Iterable<Problem> {
  for (const key of ['weight', 'attenuation_distance'] as const) {
    if (values[key] === undefined || !isWritten(values, key)) continue;
    const location = locationOf(values, key);
    const written = Number(writtenAt(location));
    if (isReference) {
      const message = `"${key}" has no effect on a reference to an event. ${IGNORED_ON_REFERENCES[key]}`;
      yield {
        severity: 'warning',
        code: 'unused-key',
        location: keyLocationOf(values, key),
        message,
        fix: removeKeyFix(values, key),
      };
    } else if (written !== values[key] && written >= 1 && written % 2 ** 32 >= 1) {
      const message = `"${key}" is kept as a whole number of 32 bits, so the game reads ${writtenAt(location)} as ${values[key]}.`;
      yield { severity: 'warning', code: 'not-whole', location, message, fix: rewrite(location, values[key]) };
    }
  }
}

function* eventProblems({ key, location, node, values, entries }: EventDefinition): Iterable<Problem> {
  for (const entry of entries) if (entry.values) yield* entryProblems(entry.values, entry.isReference);
  const sounds = childOf(node, 'sounds');
  if (!values || values.replace || (sounds && (sounds.kind !== 'array' || sounds.items.length > 0))) return;
  const message = `"${key}" has no sounds, so it adds nothing. Add a sound, or set "replace" to true to silence the event.`;
  yield { severity: 'warning', code: 'empty-event', location, message };
}

function unreadText({ file, readErrors }: SoundsFile): Problem[] {
  const surplus = readErrors.length === 0 && jsonOf(file).syntaxIssues.find(({ kind }) => kind === 'text-after-root');
  if (!surplus) return [];
  const message =
    'The game stops reading at the bracket before this, so any events from here on are lost. Is there an extra }?';
  return [{ severity: 'warning', code: 'text-after-root', location: locate(file, surplus), message }];
}

/** Many packs still give every event a `category`, and a warning for each would bury all others. */
function withCategoriesGathered({ file, warnings }: SoundsFile): readonly Problem[] {
  const isCategory = ({ code, location }: Problem): boolean =>
    code === 'other-version-key' && writtenAt(location) === '"category"';
  const categories = warnings.filter(isCategory);
  const [first] = categories;
  if (!first || categories.length <= MAX_SEPARATE_CATEGORIES) return warnings;
  const edits = categories
    .flatMap(({ fix }) => fix?.files ?? [])
    .flatMap((change) => (change.kind === 'edit' ? change.edits : []));
  const message = `${countOf(categories.length, 'event')} here have a "category". The game has ignored it since 1.9, so you can remove it.`;
  return [
    { ...first, message, fix: editChange('Remove every "category"', file, edits) },
    ...warnings.filter((warning) => !isCategory(warning)),
  ];
}

export const checkSoundsFile = memoize((soundsFile: SoundsFile): Problem[] => [
  ...soundsFile.readErrors.map((readError) =>
    readErrorProblem({ ...readError, fix: fixFor(readError) }, 'Until then the game ignores the whole file.'),
  ),
  ...soundsFile.stoppers.map((stopper) => stopperProblem(soundsFile, stopper)),
  ...withCategoriesGathered(soundsFile),
  ...unreadText(soundsFile),
  ...(soundsFile.isParsed ? soundsFile.events.flatMap((event) => [...eventProblems(event)]) : []),
]);
