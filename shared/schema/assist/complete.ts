import { nameListKey, type NameLists } from '#shared/pack/symbols.ts';
import { styleOf, type JsonStyle } from '#shared/text/json/print.ts';
import type { Completion, JsonDocumentType } from '../document-type.ts';
import type { ConcreteField, TextField } from '../field.ts';
import { concrete, isInVersion, offeredFields } from '../navigate.ts';
import { alternativesOf, defaultOf, factsOf, typeNameOf } from './describe.ts';
import { slotAt, type KeySlot } from './slot.ts';
import { escapeSnippet, offersWords, quotedSnippet, valueSnippet } from './snippets.ts';

type Offer = Omit<Completion, 'start' | 'end' | 'role'>;

interface Pack {
  readonly path: string;
  readonly names: NameLists;
}

interface Context extends Pack {
  readonly version: string | undefined;
  readonly style: JsonStyle;
  /** The word up to the cursor, without its quote. */
  readonly typed: string;
}

/** Above this length the editor's matching allows no swapped letters, so filtering the list first loses nothing. */
const LONG_LIST_LENGTH = 2000;

function hasInOrder(word: string, letters: string): boolean {
  let next = 0;
  for (const letter of letters) if ((next = word.indexOf(letter, next) + 1) === 0) return false;
  return true;
}

/** Making thousands of offers is too slow for a keystroke. */
function narrowed(words: readonly string[], typed: string): readonly string[] {
  const letters = typed.toLowerCase();
  return words.length > LONG_LIST_LENGTH ? words.filter((word) => hasInOrder(word.toLowerCase(), letters)) : words;
}

function keyOffers({ field: parent, otherKeys, hasColon }: KeySlot, { version, style, path, names }: Context): Offer[] {
  if (parent.kind === 'map') {
    const taken = new Set(otherKeys);
    const value = hasColon ? '' : style.colon + valueSnippet(concrete(parent.value), version, style);
    const keys = names[parent.keysSuggest?.(path) ?? ''] ?? [];
    return keys.filter((key) => !taken.has(key)).map((key) => ({ label: key, snippet: quotedSnippet(key) + value }));
  }
  if (parent.kind !== 'object') return [];
  const examples = (parent.patternFields ?? [])
    .map(({ example, field }): [string, ConcreteField] => [example, concrete(field)])
    .filter(([, field]) => isInVersion(field, version));
  return [...offeredFields(parent, version), ...examples]
    .filter(([key]) => !otherKeys.includes(key))
    .toSorted(([, a], [, b]) => Number(b.required ?? false) - Number(a.required ?? false))
    .map(([key, field]) => ({
      label: key,
      snippet: quotedSnippet(key) + (hasColon ? '' : style.colon + valueSnippet(field, version, style)),
      detail: typeNameOf(field),
      help: `${field.help}\n\n${factsOf(field)}`,
      leadsOn: !hasColon && offersWords(field),
    }));
}

function textOffers({ choices = {}, refersTo, suggests = [] }: TextField, { path, names, typed }: Context): Offer[] {
  const listKeys = refersTo
    ? [nameListKey(refersTo.kind, refersTo.isScoped ? path : undefined), ...suggests]
    : suggests;
  const words = new Set([...Object.keys(choices), ...listKeys.flatMap((key) => names[key] ?? [])]);
  const helps = new Map(Object.entries(choices));
  return narrowed([...words], typed).map((word) => ({
    label: word,
    snippet: quotedSnippet(word),
    help: helps.get(word),
  }));
}

function valueOffers(field: ConcreteField, isQuoted: boolean, context: Context): Offer[] {
  if (field.kind === 'text') return textOffers(field, context);
  if (isQuoted || field.kind === 'any') return [];
  if (field.kind === 'boolean') return ['true', 'false'].map((word) => ({ label: word, snippet: word }));
  if (field.kind === 'number') {
    const label = defaultOf(field);
    return label === undefined
      ? []
      : [{ label, snippet: escapeSnippet(label), detail: 'default', help: factsOf(field) }];
  }
  const snippet = valueSnippet(field, context.version, context.style);
  const label = field.kind === 'list' ? '[…]' : '{…}';
  return [{ label, snippet, detail: typeNameOf(field), help: field.help, leadsOn: offersWords(field) }];
}

export function completeAt(
  { root, version }: JsonDocumentType,
  text: string,
  offset: number,
  pack: Pack,
): Completion[] {
  const slot = slotAt(root, text, offset);
  if (!slot) return [];
  const { start, end, role, missingCommaAt } = slot;
  const typed = text.slice(start, offset).replace(/^["']/, '');
  const context = { ...pack, version, style: styleOf(text), typed };
  const word = text.slice(start, end);
  // A list of guesses would only be in the way of someone who types a number.
  if (role === 'value' && /^[-.\d]/.test(word)) return [];
  const offers =
    slot.role === 'key'
      ? keyOffers(slot, context)
      : alternativesOf(slot.field).flatMap((field) => valueOffers(field, /^["']/.test(word), context));

  const before = missingCommaAt === start ? ', ' : '';
  const after = slot.needsCommaAfter && !(slot.role === 'key' && slot.hasColon) ? ',' : '';
  const earlierEdit =
    missingCommaAt === undefined || before ? undefined : { start: missingCommaAt, end: missingCommaAt, text: ',' };
  return offers.map((offer) => ({ ...offer, start, end, role, snippet: before + offer.snippet + after, earlierEdit }));
}
