import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import { saveAsUtf8Fix } from '#shared/format-kit/fixes.ts';
import { editChange } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { limitProblem } from '#shared/schema/read-error.ts';
import { parseProperties } from '#shared/text/properties/parse.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { isCondition, KEYS_BY_SPELLING, SOUNDS, WEIGHTS } from '../conditions/index.ts';
import { effectiveLinesOf, keyTextOf, linesFor, type RuleLine } from '../rule-lines.ts';
import { valueOf, type Objection, type Rule } from '../rule.ts';
import type { RulesFile } from '../rules-file.ts';
import { countIn, integersOf } from '../values/numbers.ts';
import { problemAt, removeLineFix, renameKeyFix, rewriteValueFix } from './problems.ts';
import { typosIn } from './values.ts';

// Checks that need only the rules file.

const IGNORED = 'ETF ignores the whole file.';
const WIDER = 'The rule matches as if the line were not there.';
/** Texture and model packs name their variants so. */
const OTHER_MODS_KEYS = ['skins', 'textures', 'models'];

const hasByteOrderMark = ({ encoding }: RulesFile, { entry }: RuleLine): boolean =>
  encoding === 'utf-8-bom' && entry.start === 0;

const saveAsUtf8 = ({ file }: RulesFile): Problem['fix'] => saveAsUtf8Fix(file, 'Save as plain UTF-8');

const rejecting = (problem: Problem): Problem => ({
  ...problem,
  message: `${problem.message} ${IGNORED}`,
  breaksFile: true,
});

/** Why ETF never looks a key up, and the key that was likely meant. */
function diagnose(rules: RulesFile, line: RuleLine): { cause: string; fix?: Problem['fix'] } {
  const { entry, spelling, number, subKey } = line;
  if (hasByteOrderMark(rules, line))
    return {
      cause: 'The file starts with an invisible byte order mark, which ETF reads as part of this line.',
      fix: saveAsUtf8(rules),
    };
  const known = KEYS_BY_SPELLING.get(spelling);
  if (known?.subKey && subKey === undefined)
    return {
      cause: `"${spelling}" needs a ${known.subKey.noun} after the rule number, as in ${keyTextOf(spelling, number, known.subKey.example)}.`,
    };
  const meant = known
    ? spelling
    : OTHER_MODS_KEYS.includes(spelling)
      ? SOUNDS.id
      : closestWord(spelling, KEYS_BY_SPELLING.keys());
  const meantKey = meant && keyTextOf(meant, number, KEYS_BY_SPELLING.get(meant)?.subKey ? subKey : undefined);
  const cause = `ESF does not read "${entry.key.text}".${meantKey ? ` Did you mean "${meantKey}"?` : ''}`;
  return { cause, fix: meantKey ? renameKeyFix(rules, entry, meantKey) : undefined };
}

function skippedProblem(rules: RulesFile, rule: Rule): Problem {
  const stray = rule.lines.find(
    (line) => !line.key && (/sounds?$/i.test(line.spelling) || OTHER_MODS_KEYS.includes(line.spelling)),
  );
  const { cause, fix } = stray
    ? diagnose(rules, stray)
    : { cause: `Name some in "${keyTextOf(SOUNDS.id, rule.number)}".`, fix: undefined };
  const message = `Rule ${rule.number} has no variants, so it is skipped. ${cause}`;
  return problemAt(rules, rule.lines[0].entry, 'error', 'rule-skipped', message, fix);
}

function leftOutProblem(rules: RulesFile, { line, reason }: Objection): Problem {
  const meant =
    line.key?.kind === 'boolean' ? /^["']?(true|false)\b/i.exec(valueOf(line))?.[1]?.toLowerCase() : undefined;
  const fix =
    meant && meant !== valueOf(line) ? rewriteValueFix(rules, line.entry, meant) : removeLineFix(rules, line.entry);
  return problemAt(
    rules,
    line.entry,
    'warning',
    'condition-left-out',
    `ETF leaves this condition out. ${reason} ${WIDER}`,
    fix,
  );
}

function* lineProblems(rules: RulesFile, line: RuleLine): Iterable<Problem> {
  const { entry, key, subKey = '' } = line;
  if (!key) {
    const { cause, fix } = diagnose(rules, line);
    yield problemAt(rules, entry.key, 'warning', 'unknown-key', `${cause} The line has no effect.`, fix);
    return;
  }
  if (isCondition(key) && key.unused !== undefined) {
    yield problemAt(rules, entry.key, 'warning', 'unused-key', key.unused, removeLineFix(rules, entry));
    return;
  }
  const raw = rules.document.text.slice(entry.value.start, entry.end);
  const asTyped = parseProperties(rules.document.text.slice(entry.start, entry.end)).entries[0]?.value.text ?? '';
  if (asTyped !== entry.value.text) {
    const message = `ETF reads this file byte by byte, so this arrives as "${entry.value.text}". Write non-ASCII characters as \\u escapes.`;
    yield problemAt(rules, entry.value, 'warning', 'raw-unicode', message, {
      ...rewriteValueFix(rules, entry, asTyped),
      title: 'Write as escapes',
    });
    return;
  }
  for (const { code, message, fixed } of typosIn({ key, value: valueOf(line), raw, subKey }))
    yield problemAt(
      rules,
      entry.value,
      'warning',
      code,
      message,
      fixed ? rewriteValueFix(rules, entry, fixed) : undefined,
    );
}

function* weightProblems(rules: RulesFile, rule: Rule): Iterable<Problem> {
  const [line] = linesFor(rule, WEIGHTS);
  const count = countIn(integersOf(valueOf(line)));
  if (!line || count === rule.suffixes.length) return;
  const effect = count > rule.suffixes.length ? 'The extra ones are ignored.' : 'The others get the average weight.';
  const message = `The rule has ${countOf(rule.suffixes.length, 'variant')} but ${countOf(count, 'weight')}. ${effect}`;
  yield problemAt(
    rules,
    line.entry.value,
    'warning',
    'weight-count',
    message,
    rewriteValueFix(rules, line.entry, rule.weights.join(' ')),
  );
}

function* ruleProblems(rules: RulesFile, rule: Rule): Iterable<Problem> {
  if (rule.number === 0) {
    const [line] = rule.lines;
    const isMarked = hasByteOrderMark(rules, line);
    const message = isMarked
      ? 'An invisible byte order mark makes ETF read this line as a key of rule 0, which is not allowed.'
      : 'Rules are numbered from 1, and this key has the number 0.';
    yield rejecting(
      problemAt(rules, line.entry.key, 'error', 'rule-zero', message, isMarked ? saveAsUtf8(rules) : undefined),
    );
    return;
  }
  if (rule.isSkipped) return yield skippedProblem(rules, rule);
  for (const { line, reason } of rule.rejections) {
    const value = valueOf(line);
    const fixed =
      line.key === SOUNDS
        ? value.replaceAll(/(?<!\S)0\b/g, '1')
        : line.key?.kind === 'ids'
          ? value
              .toLowerCase()
              .replaceAll(/[\s,]+/g, ' ')
              .replaceAll('#', '')
          : value;
    yield rejecting(
      problemAt(
        rules,
        line.entry.value,
        'error',
        'invalid-value',
        reason,
        fixed === value ? undefined : rewriteValueFix(rules, line.entry, fixed),
      ),
    );
  }
  yield* rule.leftOut.map((objection) => leftOutProblem(rules, objection));
  yield* weightProblems(rules, rule);
  const effective = new Set(effectiveLinesOf(rule));
  const faulted = new Set([...rule.rejections, ...rule.leftOut].map(({ line }) => line));
  for (const line of effective) {
    const earlier = rule.lines.find((other) => other !== line && other.entry.key.text === line.entry.key.text);
    if (earlier) {
      const fix = { ...removeLineFix(rules, earlier.entry), title: 'Remove the earlier line' };
      yield problemAt(
        rules,
        line.entry.key,
        'warning',
        'duplicate-key',
        `"${line.entry.key.text}" is set more than once, and only this last one counts.`,
        fix,
      );
    }
    if (!faulted.has(line)) yield* lineProblems(rules, line);
  }
}

function unreachableProblems(rules: RulesFile): Problem[] {
  const tried = rules.rules.filter(({ number, isSkipped }) => number > 0 && !isSkipped);
  const catchAll = tried.find(({ clauses, rejections }) => clauses.length + rejections.length === 0);
  const message = `This rule is never tried, because rule ${catchAll?.number} has no conditions and always matches first.`;
  return tried
    .filter(({ number }) => catchAll && number > catchAll.number)
    .map(({ lines }) => problemAt(rules, lines[0].entry, 'warning', 'unreachable-rule', message));
}

export const checkRulesFile = memoize((rules: RulesFile): Problem[] => {
  const { file, document, unreadable } = rules;
  const wholeFile = { start: 0, end: 0 };
  if (unreadable !== undefined && file.sizeBytes > LIMITS.textFileBytes)
    return [limitProblem(locate(file), unreadable)];
  if (unreadable !== undefined)
    return [problemAt(rules, wholeFile, 'error', 'wrong-encoding', unreadable, saveAsUtf8(rules))];
  const escapes = document.badEscapes.map((range) => {
    const fix = editChange('Double the backslash', file, [{ ...range, text: '\\\\u' }]);
    return rejecting(
      problemAt(
        rules,
        range,
        'error',
        'bad-escape',
        '\\u must be followed by four hex digits. For a backslash itself, write two.',
        fix,
      ),
    );
  });
  const empty =
    rules.rules.length === 0
      ? [problemAt(rules, wholeFile, 'error', 'no-rules', `There is no rule here, such as sounds.1=2. ${IGNORED}`)]
      : [];
  return [
    ...escapes,
    ...empty,
    ...rules.rules.flatMap((rule) => [...ruleProblems(rules, rule)]),
    ...unreachableProblems(rules),
  ];
});
