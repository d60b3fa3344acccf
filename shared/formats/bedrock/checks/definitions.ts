import { respelling } from '#shared/format-kit/fixes.ts';
import { editChange } from '#shared/pack/change.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import { ENGLISH } from '#shared/sound-events/captions.ts';
import { addCaptionFix } from '#shared/sound-events/checks/subtitles.ts';
import { looksLikeGameKey } from '#shared/sound-events/languages.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { BedrockEvent, DefinitionsFile } from '../catalogue.ts';
import { CATEGORIES, withDecimalPoint } from '../declarations/definitions.ts';
import { englishTextOf, languagePathOf } from '../languages.ts';

/** What to do in place of each key that only Java Edition has. */
const JAVA_KEYS = new Map([
  ['replace', 'Here an event always replaces that of a lower pack.'],
  ['type', 'Here an entry is always a file, so list the files of the other event.'],
  ['attenuation_distance', 'Give the event a "max_distance" instead.'],
  ['preload', 'Remove it.'],
]);

function problemOfReadError(readError: ReadError, isParsed: boolean): Problem {
  if (!isParsed) return readErrorProblem(readError, 'Until then the game ignores every event in this file.');
  if (readError.kind === 'missing') return readErrorProblem(readError, 'Without it there is nothing to play.', false);
  return { ...readErrorProblem(readError, 'The game may ignore it.', false), severity: 'warning' };
}

function withJavaHint(warning: Problem): Problem {
  const { file, start, end } = warning.location;
  const key = contentOf(file).text.slice(start + 1, end - 1);
  const advice = warning.code === 'unknown-key' ? JAVA_KEYS.get(key) : undefined;
  if (advice === undefined) return warning;
  return {
    ...warning,
    code: 'java-key',
    message: `"${key}" belongs to Java Edition, and Bedrock ignores it. ${advice}`,
  };
}

function* distanceProblems({ values, location: { file } }: BedrockEvent): Iterable<Problem> {
  for (const key of ['min_distance', 'max_distance']) {
    const node = childOf(nodeOf(values), key);
    if (node?.kind !== 'number' || node.spelling.includes('.')) continue;
    const { text } = withDecimalPoint(node.value);
    yield {
      severity: 'warning',
      code: 'distance-without-point',
      location: locationOf(values, key),
      message: `The game is reported to ignore a "${key}" that has no decimal point. Write ${text}.`,
      fix: editChange(`Write ${text}`, file, [{ start: node.start, end: node.end, text }]),
    };
  }
  if (values.min_distance > (values.max_distance ?? Infinity)) {
    const message = '"min_distance" is beyond "max_distance", so the fade would end before it starts. Swap the two.';
    yield { severity: 'warning', code: 'distances-reversed', location: locationOf(values, 'min_distance'), message };
  }
}

function* categoryProblems({ values }: BedrockEvent): Iterable<Problem> {
  const { category } = values;
  if (category === undefined || Object.hasOwn(CATEGORIES, category)) return;
  const location = locationOf(values, 'category');
  const known = Object.keys(CATEGORIES);
  const { question = `They are: ${known.join(', ')}.`, fix } = respelling(location, category, known);
  const message = `"${category}" is not one of the game's categories, so no slider is known to apply to it. ${question}`;
  yield { severity: 'warning', code: 'unknown-category', location, message, fix };
}

function* subtitleProblems(stack: PackStack, { name, values }: BedrockEvent): Iterable<Problem> {
  const { subtitle } = values;
  const english = stack.own.files.get(languagePathOf(ENGLISH));
  if (!subtitle || !english || looksLikeGameKey(subtitle) || englishTextOf(stack, subtitle) !== undefined) return;
  yield {
    severity: 'warning',
    code: 'missing-subtitle',
    location: locationOf(values, 'subtitle'),
    message: `"${subtitle}" is not in ${english.path}, so this event has no caption to show. Add its text there.`,
    fix: addCaptionFix(english, subtitle, name),
  };
}

export function definitionProblems(stack: PackStack, { reading, events }: DefinitionsFile): Problem[] {
  return [
    ...reading.readErrors.map((readError) => problemOfReadError(readError, reading.value !== undefined)),
    ...reading.warnings.map(withJavaHint),
    ...events.flatMap((event) => [
      ...distanceProblems(event),
      ...categoryProblems(event),
      ...subtitleProblems(stack, event),
    ]),
  ];
}
