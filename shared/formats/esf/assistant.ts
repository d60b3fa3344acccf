import { nameListKey, type NameLists } from '#shared/pack/symbols.ts';
import { escapeSnippet } from '#shared/schema/assist/snippets.ts';
import type { Completion, Hover, TextAssistant } from '#shared/schema/document-type.ts';
import { parseProperties, type PropertiesDocument } from '#shared/text/properties/parse.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import type { RuleKey } from './conditions/condition.ts';
import { isCondition, KEYS_BY_SPELLING, RULE_KEYS, SOUNDS } from './conditions/index.ts';
import { ORDINARY, VARIANT } from './names.ts';
import { wordsOnOffer } from './offers.ts';
import { keyTextOf, ruleLineOf, writtenRulesOf } from './rule-lines.ts';
import { readRule } from './rule.ts';
import { factsOn } from './wording.ts';

type Offer = Pick<Completion, 'label' | 'detail'>;

const PATTERN_PREFIXES: readonly Offer[] = [
  { label: 'pattern:', detail: '* and ? as wildcards' },
  { label: 'ipattern:', detail: 'wildcards, in any case' },
  { label: 'regex:', detail: 'a regular expression' },
  { label: 'iregex:', detail: 'a regular expression, in any case' },
];
const NBT_PREFIXES = ['exists:true', 'exists:false', 'range:', 'raw:'].map((label) => ({ label }));

const touches = ({ start, end }: TextRange, offset: number): boolean => start <= offset && offset <= end;

function valueOffers(key: RuleKey, isFirstWord: boolean, path: string, names: NameLists): Offer[] {
  if (key === SOUNDS) {
    const variants = (names[nameListKey(VARIANT, path)] ?? []).map((label) => ({ label, detail: 'variant' }));
    return [{ label: String(ORDINARY), detail: 'the ordinary sound' }, ...variants];
  }
  if (key.kind === 'boolean' || key.kind === 'flag') return isFirstWord ? [{ label: 'true' }, { label: 'false' }] : [];
  if (key.numberNames)
    return key.numberNames.map((detail, index) => ({ label: String((key.min ?? 0) + index), detail }));
  const takesPattern = isFirstWord && ['text', 'blocks', 'items', 'nbt'].includes(key.kind);
  const prefixes = takesPattern ? [...(key.kind === 'nbt' ? NBT_PREFIXES : []), ...PATTERN_PREFIXES] : [];
  return [...wordsOnOffer(key, names).map((label) => ({ label })), ...prefixes];
}

/** Keys come with the number of the rule above the cursor, and `sounds` also starts the next rule. */
function keyCompletions({ entries }: PropertiesDocument, range: TextRange, hasValue: boolean): Completion[] {
  const others = entries.filter((entry) => !touches(entry.key, range.start));
  const rules = writtenRulesOf(others);
  const written = entries.find((entry) => touches(entry.key, range.start));
  const nearest = [...others.filter(({ end }) => end <= range.start), written ?? []]
    .flat()
    .flatMap((entry) => ruleLineOf(entry) ?? [])
    .at(-1);
  const number = nearest?.number ?? 1;
  const used = new Set(rules.find((rule) => rule.number === number)?.lines.map(({ key }) => key));
  return RULE_KEYS.filter(
    (key) => !(isCondition(key) && key.unused) && (key === SOUNDS || key.subKey || !used.has(key)),
  ).map((key) => {
    const label = keyTextOf(key.id, key === SOUNDS && used.has(key) ? (rules.at(-1)?.number ?? 0) + 1 : number);
    const leadsOn =
      !key.subKey &&
      !hasValue &&
      Boolean(key === SOUNDS || key.kind === 'boolean' || key.words || key.suggests || key.numberNames);
    const name = key.subKey ? `${label}.\${1:${key.subKey.example}}` : label;
    const value = leadsOn ? '=$0' : `=\${0:${escapeSnippet(key.example)}}`;
    return {
      ...range,
      role: 'key',
      label,
      snippet: hasValue ? name : name + value,
      help: key.help,
      detail: key.label,
      leadsOn,
    };
  });
}

function complete(text: string, offset: number, { path, names }: { path: string; names: NameLists }): Completion[] {
  const document = parseProperties(text);
  if (document.comments.some((comment) => touches(comment, offset))) return [];
  const entry = document.entries.find((candidate) => touches(candidate, offset));
  if (!entry) return keyCompletions(document, { start: offset, end: offset }, false);
  if (offset <= entry.key.end)
    return keyCompletions(document, { start: entry.start, end: entry.key.end }, entry.end > entry.key.end);
  const key = ruleLineOf(entry)?.key;
  const before = text.slice(entry.value.start, offset);
  if (!key || /(?:pattern|regex):/.test(before)) return [];
  const start = offset - (/[^\s!]*$/.exec(before)?.[0].length ?? 0);
  const end = offset + (/^\S*/.exec(text.slice(offset, entry.end))?.[0].length ?? 0);
  return valueOffers(key, start <= entry.value.start, path, names).map((offer) => ({
    ...offer,
    start,
    end,
    role: 'value',
    snippet: escapeSnippet(offer.label),
  }));
}

function hover(text: string, offset: number): Hover | undefined {
  const { entries } = parseProperties(text);
  const entry = entries.find(({ start, end }) => start <= offset && offset < end);
  const line = entry && ruleLineOf(entry);
  const key = line && KEYS_BY_SPELLING.get(line.spelling);
  if (!entry || !key) return undefined;
  const rule = writtenRulesOf(entries).find(({ number }) => number === line.number);
  const wanted = rule && readRule(rule).clauses.find((clause) => clause.line.entry === entry)?.wanted;
  const { start, end } = offset < entry.value.start ? entry.key : entry.value;
  const paragraphs = [
    key.help,
    wanted === undefined ? [] : `Here it needs to be ${wanted}.`,
    factsOn(key).join(' '),
  ].flat();
  return { start, end, title: `${key.label}, rule ${line.number}`, paragraphs };
}

export const RULES_ASSISTANT: TextAssistant = { complete, hover };
