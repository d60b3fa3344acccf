import { lineEndOf, lineStartAt } from '#shared/text/lines.ts';
import {
  editProperties,
  insertLines,
  linesAround,
  printEntry,
  removeEntries,
  removeProperty,
  renameKey,
  setProperty,
  type PropertiesEditor,
} from '#shared/text/properties/edit.ts';
import { parseProperties, type PropertiesDocument } from '#shared/text/properties/parse.ts';
import type { TextEdit, TextRange } from '#shared/text/text-edit.ts';
import { SOUNDS, WEIGHTS } from './conditions/index.ts';
import { ORDINARY } from './names.ts';
import { keyTextOf, linesFor, writtenRulesOf, type RuleLine, type WrittenRule } from './rule-lines.ts';
import { readRule, type Rule } from './rule.ts';

// Each of these takes the text of a rules file and gives the new text.

const ruleIn = ({ entries }: PropertiesDocument, number: number): WrittenRule | undefined =>
  writtenRulesOf(entries).find((rule) => rule.number === number);

const withNumber = ({ spelling, subKey }: RuleLine, number: number): string => keyTextOf(spelling, number, subKey);

/** Comments that open a file are about all of it, except for a single line where later rules have comments too. */
function opensWithCaption({ text, entries, comments }: PropertiesDocument): boolean {
  const starts = writtenRulesOf(entries).map(({ lines }) => lineStartAt(text, lines[0].entry.start));
  const [first, ...later] = starts.toSorted((a, b) => a - b);
  const commentEnds = comments.map((comment) => linesAround(text, comment).end);
  return commentEnds[0] === first && later.some((start) => commentEnds.includes(start));
}

/** A rule's lines with the comments right above them, unless another rule's lines lie between. */
function blockOf(document: PropertiesDocument, { lines }: WrittenRule): TextRange | undefined {
  const { text, entries, comments } = document;
  const end = lines.at(-1)?.entry.end ?? 0;
  let start = lineStartAt(text, lines[0].entry.start);
  if (entries.filter((entry) => entry.start >= start && entry.end <= end).length > lines.length) return undefined;
  const firstLineStart = start;
  for (const comment of comments.toReversed()) {
    const around = linesAround(text, comment);
    if (around.end === start) start = around.start;
  }
  return { start: start === 0 && !opensWithCaption(document) ? firstLineStart : start, end };
}

/** The two swap numbers, and also places in the file if each rule's lines are together. */
export function swapRules(text: string, first: number, second: number): string {
  const renumber: PropertiesEditor = (document) =>
    [first, second].flatMap((number) =>
      (ruleIn(document, number)?.lines ?? []).map((line) =>
        renameKey(line.entry, withNumber(line, first + second - number)),
      ),
    );
  const tradePlaces: PropertiesEditor = (document) => {
    const [a, b] = [first, second]
      .map((number) => ruleIn(document, number))
      .map((rule) => rule && blockOf(document, rule));
    // A backslash at the very end of the file would run on into what then follows it.
    if (!a || !b || document.text.endsWith('\\')) return [];
    const moved = (to: TextRange, from: TextRange): TextEdit => ({
      ...to,
      text: document.text.slice(from.start, from.end),
    });
    return [moved(a, b), moved(b, a)];
  };
  return editProperties(text, renumber, tradePlaces);
}

export interface Renumbering {
  readonly text: string;
  /** The old and the new number of each rule that has another now. */
  readonly moves: readonly (readonly [number, number])[];
}

export interface Addition extends Renumbering {
  /** Of the new rule. */
  readonly number: number;
}

/** Makes a rule the one at `index`. Of those after it, only as many are renumbered as must make room. */
function insertRule(
  text: string,
  index: number,
  linesOf: (document: PropertiesDocument, number: number) => string[],
): Addition {
  const rules = writtenRulesOf(parseProperties(text).entries);
  const number = (rules[index - 1]?.number ?? 0) + 1;
  const later = rules.slice(index);
  const displaced = later.filter((rule, offset) => rule.number === number + offset);
  const makeRoom: PropertiesEditor = () =>
    displaced.flatMap((rule) => rule.lines.map((line) => renameKey(line.entry, withNumber(line, rule.number + 1))));
  const insert: PropertiesEditor = (document) => {
    const lines = linesOf(document, number);
    const next = writtenRulesOf(document.entries).find((rule) => rule.number > number);
    const start = next && blockOf(document, next)?.start;
    if (start !== undefined) return [{ start, end: start, text: [...lines, '', ''].join(lineEndOf(text)) }];
    const endsInGap = /(?:^|(?:\r\n|\r(?!\n)|\n){2})$/.test(text);
    return insertLines(document, endsInGap ? lines : ['', ...lines]);
  };
  const moves = displaced.map((rule) => [rule.number, rule.number + 1] as const);
  return { text: editProperties(text, makeRoom, insert), number, moves };
}

/** It goes last, but before a closing rule without conditions, after which it would never be tried. */
export function addRule(text: string): Addition {
  const rules = writtenRulesOf(parseProperties(text).entries);
  const last = rules.map(readRule).at(-1);
  const endsInCatchAll = last?.isSkipped === false && last.clauses.length === 0;
  return insertRule(text, rules.length - Number(endsInCatchAll), (document, number) => [
    printEntry(document, keyTextOf(SOUNDS.id, number), String(ORDINARY)),
  ]);
}

/** A key of a rule with its value, for any rule number. */
export interface RuleSetting extends Pick<RuleLine, 'spelling' | 'subKey'> {
  readonly value: string;
}

/** A rule that is tried before all others, or with no settings after them. It plays the ordinary sound for now. */
export function addRuleWith(text: string, settings: readonly RuleSetting[]): Addition {
  const index = settings.length > 0 ? 0 : writtenRulesOf(parseProperties(text).entries).length;
  return insertRule(text, index, (document, number) => [
    printEntry(document, keyTextOf(SOUNDS.id, number), String(ORDINARY)),
    ...settings.map(({ spelling, subKey, value }) => printEntry(document, keyTextOf(spelling, number, subKey), value)),
  ]);
}

export function duplicateRule(text: string, original: number): Addition {
  const rules = writtenRulesOf(parseProperties(text).entries);
  const index = rules.findIndex(({ number }) => number === original);
  return insertRule(text, index + 1, (document, number) =>
    (rules[index]?.lines ?? []).map((line) => printEntry(document, withNumber(line, number), line.entry.value.text)),
  );
}

/** Comments stay, and so do the numbers of the other rules. */
export function deleteRule(text: string, number: number): string {
  return editProperties(text, (document) => {
    const edits = removeEntries(document, ruleIn(document, number)?.lines.map(({ entry }) => entry) ?? []);
    const [first, last] = [edits[0], edits.at(-1)];
    const gap = last && /^(?:\r\n?|\n)/.exec(text.slice(last.end))?.[0];
    const followsGap = first && /(?:^|\n\r?\n)$/.test(text.slice(0, first.start));
    return last && gap && followsGap ? [...edits, { start: last.end, end: last.end + gap.length, text: '' }] : edits;
  });
}

/** A new key goes below the other lines of its rule. */
export function setRuleValue(text: string, number: number, key: string, value: string): string {
  return editProperties(text, (document) =>
    setProperty(document, key, value, ruleIn(document, number)?.lines.at(-1)?.entry),
  );
}

export const removeKey = (text: string, key: string): string =>
  editProperties(text, (document) => removeProperty(document, key));

export function changeKey(text: string, key: string, newKey: string): string {
  return editProperties(text, ({ entries }) =>
    entries.filter((entry) => entry.key.text === key).map((entry) => renameKey(entry, newKey)),
  );
}

export interface Portion {
  readonly suffix: number;
  readonly weight: number;
}

/** Writes `sounds` and `weights` together. Weights that are all 1 are left out. */
export function setPortions(text: string, number: number, portions: readonly Portion[]): string {
  const rule = ruleIn(parseProperties(text), number);
  const soundsKey = (rule && linesFor(rule, SOUNDS)[0]?.entry.key.text) ?? keyTextOf(SOUNDS.id, number);
  const suffixes = portions.map(({ suffix }) => suffix).join(' ');
  // A range such as 2-5 stays as it is written when only a weight changes.
  const withSounds =
    rule && readRule(rule).suffixes.join(' ') === suffixes ? text : setRuleValue(text, number, soundsKey, suffixes);
  const weightsKey = keyTextOf(WEIGHTS.id, number);
  if (portions.every(({ weight }) => weight === 1)) return removeKey(withSounds, weightsKey);
  return editProperties(withSounds, (document) =>
    setProperty(
      document,
      weightsKey,
      portions.map(({ weight }) => weight).join(' '),
      document.entries.findLast(({ key }) => key.text === soundsKey),
    ),
  );
}

export const portionsOf = ({ suffixes, weights }: Rule): Portion[] =>
  suffixes.map((suffix, index) => ({ suffix, weight: weights[index] ?? 1 }));

/** A lone ordinary sound is replaced, since it is only a new rule's placeholder. */
export function withVariant(text: string, rule: Rule, suffix: number): string {
  const kept = rule.suffixes.join() === String(ORDINARY) ? [] : portionsOf(rule);
  return setPortions(text, rule.number, [...kept, { suffix, weight: 1 }]);
}
