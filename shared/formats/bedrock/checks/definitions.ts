import { respelling } from '#shared/format-kit/fixes.ts';
import { editChange } from '#shared/pack/change.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Finding } from '#shared/pack/problem.ts';
import { faultFinding, type Fault } from '#shared/schema/fault.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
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

function findingOfFault(fault: Fault, isParsed: boolean): Finding {
  if (!isParsed) return faultFinding(fault, 'Until then the game ignores every event in this file.');
  if (fault.kind === 'missing') return faultFinding(fault, 'Without it there is nothing to play.', false);
  return { ...faultFinding(fault, 'The game may ignore it.', false), severity: 'warning' };
}

function withJavaHint(warning: Finding): Finding {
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

function* distanceFindings({ values, location: { file } }: BedrockEvent): Iterable<Finding> {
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

function* categoryFindings({ values }: BedrockEvent): Iterable<Finding> {
  const { category } = values;
  if (category === undefined || Object.hasOwn(CATEGORIES, category)) return;
  const location = locationOf(values, 'category');
  const known = Object.keys(CATEGORIES);
  const { question = `They are: ${known.join(', ')}.`, fix } = respelling(location, category, known);
  const message = `"${category}" is none of the game's categories, so no slider is known to apply to it. ${question}`;
  yield { severity: 'warning', code: 'unknown-category', location, message, fix };
}

function* subtitleFindings(stack: PackStack, { name, values }: BedrockEvent): Iterable<Finding> {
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

export function definitionFindings(stack: PackStack, { reading, events }: DefinitionsFile): Finding[] {
  return [
    ...reading.faults.map((fault) => findingOfFault(fault, reading.value !== undefined)),
    ...reading.warnings.map(withJavaHint),
    ...events.flatMap((event) => [
      ...distanceFindings(event),
      ...categoryFindings(event),
      ...subtitleFindings(stack, event),
    ]),
  ];
}
