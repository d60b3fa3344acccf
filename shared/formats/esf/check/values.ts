import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { numberName } from '../conditions/compile.ts';
import type { RuleKey } from '../conditions/condition.ts';
import { wordsOf } from '../values/java-text.ts';
import { decimalsOf, integersOf, MALFORMED, ticksOf, type Span } from '../values/numbers.ts';
import { rewriteBiomes } from '../values/rewrites.ts';
import { PATTERN_PREFIX, quotedPiecesOf, withoutPrint } from '../values/text.ts';

/** A value that ETF takes, but not as the author can have meant it. */
export interface Typo {
  readonly code: string;
  readonly message: string;
  /** The value to write in its place. */
  readonly fixed?: string | undefined;
}

interface Written {
  readonly key: RuleKey;
  readonly value: string;
  /** Before escapes are resolved. */
  readonly raw: string;
  readonly subKey: string;
}

const typo = (code: string, message: string, fixed?: string): Typo => ({ code, message, fixed });

/** Only whole words, since one may be a part of another. Undefined if there is no such word. */
function withWordReplaced(value: string, word: string, replacement: string): string | undefined {
  const fixed = value.replaceAll(/[^\s!]\S*/g, (written) => (written === word ? replacement : written));
  return fixed === value ? undefined : fixed;
}

const SPAN_READERS: Partial<Record<RuleKey['kind'], (value: string) => Span[]>> = {
  integer: integersOf,
  integers: integersOf,
  decimals: decimalsOf,
  ticks: ticksOf,
};

function* boundTypos({ key, value }: Written, spans: readonly Span[]): Iterable<Typo> {
  const { id, min = -Infinity, max = Infinity } = key;
  const outside = spans.find(({ low, high }) => low > max || high < min);
  if (outside && id !== 'sounds') {
    const end = (bound: number): string => (key.numberNames ? `${bound} (${numberName(key, bound)})` : String(bound));
    const limits = max === Infinity ? `never below ${min}` : `from ${end(min)} to ${end(max)}`;
    const cost = id === 'weights' ? 'so ETF makes all the weights equal' : 'so this part of the value never matches';
    yield typo('out-of-range', `"${id}" is ${limits}, ${cost}.`);
  }
  const reversed = spans.find(({ isReversed }) => isReversed);
  if (reversed && (id === 'dayTime' || id === 'hour')) {
    const { low, high } = reversed;
    const message = `Ranges do not wrap around: ETF reads this one as ${low} to ${high}. Write two ranges.`;
    yield typo('reversed-range', message, withWordReplaced(value, `${high}-${low}`, `${high}-${max} ${min}-${low}`));
  }
}

function* numberTypos(written: Written): Iterable<Typo> {
  const { key, value } = written;
  const read = SPAN_READERS[key.kind];
  if (value.includes(','))
    yield typo(
      'comma-in-value',
      'ETF drops commas and joins the digits, so 2,3 is 23. Put spaces between numbers, and a dot in a fraction.',
      key.kind === 'integers' ? value.replaceAll(/\s*,\s*/g, ' ') : undefined,
    );
  else if (/\d\s+-\s|\d-\s+\d/.test(value))
    yield typo(
      'spaced-range',
      'With spaces around its dash this is not a range. Take them out.',
      value.replaceAll(/(?<=\d)\s*-\s+/g, '-'),
    );
  else if (/[<>!]|\d-(?:\s|$)/.test(value))
    yield typo(
      'misread-value',
      'ETF knows no <, >, ! or open ranges, and reads only the digits. Write both ends, as in 10-20.',
    );
  else if (key.kind.startsWith('integer') && /\d\.\d/.test(value))
    yield typo('misread-value', 'This takes whole numbers only. ETF drops the dot, so 1.5 is 15.');
  else if (read && wordsOf(value).some((word) => read(word).every((span) => span === MALFORMED) && word !== '%'))
    yield typo('misread-value', 'Part of this is not a number or range that ETF can read, so it never matches.');
  else if (read) yield* boundTypos(written, read(value));
}

function* unknownWordTypos({ key, value }: Written): Iterable<Typo> {
  const isBiome = key.id === 'biomes';
  const known = isBiome ? BIOME_IDS.map(withoutMinecraft) : (key.words ?? []);
  for (const word of wordsOf(value).map((written) => written.replace(/^!/, ''))) {
    const read = isBiome ? rewriteBiomes(word) : word.toLowerCase();
    if (known.length === 0 || known.includes(read) || read.includes(':') || key.kind === 'items') continue;
    if (key.kind === 'professions' && known.some((job) => job.includes(read) || read.includes(job))) continue;
    const meant = closestWord(read, known) ?? known.find((name) => name === word.toLowerCase());
    if (key.isOpen && !meant) continue;
    const hint = meant
      ? `Did you mean "${meant}"?`
      : isBiome
        ? 'A mod’s biome needs its namespace.'
        : `It can be ${known.join(', ')}.`;
    yield typo(
      'unknown-value',
      `The game has no "${word}" here, so it never matches. ${hint}`,
      meant && withWordReplaced(value, word, meant),
    );
  }
}

function* wordTypos(written: Written): Iterable<Typo> {
  const { key, value } = written;
  const ofGame = /(?<!\S)(!?)minecraft:/g;
  const keepsNamespace =
    key.id === 'dimension' || key.id === 'playingSound' ? ofGame.test(value) : /(?<!\S)!minecraft:/.test(value);
  if (/^!i?(?:pattern|regex):/.test(value))
    yield typo(
      'negated-pattern',
      'A pattern cannot be negated, so this matches almost everything. Put the pattern in an earlier rule instead.',
    );
  else if (value.includes(','))
    yield typo(
      'comma-in-value',
      'A comma counts as part of the word, which then never matches. Put only spaces between words.',
      key.kind === 'professions' ? undefined : value.replaceAll(/\s*,\s*/g, ' '),
    );
  else if (
    key.id === 'name' &&
    quotedPiecesOf(value).length > 1 &&
    quotedPiecesOf(value).some((name) => name.includes(' '))
  )
    yield typo(
      'quoted-names',
      'Quotes do not keep the words of several names together. Use a regular expression, as in regex:One Name|Other Name.',
    );
  else if (keepsNamespace && key.kind !== 'ids')
    yield typo(
      'needless-namespace',
      'Here ETF compares names without minecraft:, so one written with it is never found.',
      value.replaceAll(ofGame, '$1'),
    );
  else if (key.kind === 'professions' && /:\d|!/.test(value))
    yield typo(
      'misread-value',
      'ETF 7.1 cannot exclude a profession, and loses the first digit of its levels. Give levels a spare 0, as in librarian:02,4-5.',
    );
  else if (key.id === 'biomes' && wordsOf(value).some((word) => withNamespace(word).includes('/')))
    yield typo(
      'misread-value',
      'ETF drops the / from a biome’s name before comparing, so leave it out here too.',
      value.replaceAll('/', ''),
    );
  else yield* unknownWordTypos(written);
}

/** Whether a backslash of the text vanishes when the file is read. */
const losesBackslash = (raw: string): boolean => /\\[^utnrf\r\n :=#!]/.test(raw.replaceAll('\\\\', ''));

function* textTypos(written: Written): Iterable<Typo> {
  const { key, value, raw, subKey } = written;
  if (/regex:/.test(value) && losesBackslash(raw))
    yield typo(
      'lost-backslash',
      'A single backslash is dropped when the file is read, so \\d becomes d. Write two.',
      /\\[\\u\r\n]/.test(raw) ? undefined : raw,
    );
  if (key.kind === 'nbt' && /\.\d+(?:\.|$)/.test(subKey))
    yield typo(
      'nbt-index',
      'Since ETF 7.0 a number in a path does not pick from a list as it should. Write * to test every item.',
    );
  if (key.id.startsWith('blockBelow'))
    yield typo(
      'block-below',
      'By a bug in ETF 7.1 the first block overhead must match too, so this never matches under the open sky. "blocks" tests what the entity stands on.',
    );
  const isLevelList = key.kind === 'professions' && /^\S+:0\d\S*$/.test(value);
  if (key.kind !== 'nbt' && !PATTERN_PREFIX.test(value) && !isLevelList) yield* wordTypos(written);
}

export function typosIn(written: Written): Typo[] {
  const { key } = written;
  const value = withoutPrint(written.value);
  if (!/(?:pattern|regex):/.test(value) && /(?<!\S)#/.test(value)) {
    const message =
      key.id === 'biomes' && value.startsWith('#')
        ? '"biomes" does not understand tags. Use "biomeTag", without the #.'
        : 'A # starts a comment only at the start of a line. Here it and all after it are part of the value.';
    return [typo('hash-in-value', message, value.startsWith('#') ? undefined : written.value.replace(/\s+#[^]*/, ''))];
  }
  if (key.id === 'seedOffset')
    return /^[+-]?\d+$/.test(written.raw)
      ? []
      : [typo('misread-value', 'ETF ignores this unless it is one whole number, with not even a space after it.')];
  if (key.kind === 'choice')
    return key.words?.includes(written.raw)
      ? []
      : [typo('unknown-value', `This must be exactly ${key.words?.join(' or ')}.`)];
  if (key.kind === 'flag')
    return value === 'true' || value === 'false'
      ? []
      : [typo('misread-value', `ETF reads this as ${value.includes('true')}. Write true or false.`)];
  if (key.kind === 'boolean') return [];
  const isNumeric = key.kind in SPAN_READERS || key.kind === 'versions';
  return [...(isNumeric ? numberTypos : textTypos)({ ...written, value })];
}
