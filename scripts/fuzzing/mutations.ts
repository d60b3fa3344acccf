import type { Random } from '#shared/basics/random.ts';
import { assistantFor } from '#shared/schema/assist/assistant.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import type { JsonNode } from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import { ODD_NUMBERS, ODD_SHAPES, ODD_TEXTS, TOKENS } from './odd-values.ts';

export const below = (count: number, random: Random): number => Math.floor(random() * count);

export function pick<Item>(items: readonly Item[], random: Random): Item | undefined {
  return items[below(items.length, random)];
}

/** A file to mutate. `words` are the names and values of the whole pack, which make references that lead somewhere. */
export interface Subject {
  readonly path: string;
  readonly text: string;
  readonly type: DocumentType | undefined;
  readonly words: readonly string[];
}

type Mutation = (subject: Subject, random: Random) => string;

const replaced = (text: string, { start, end }: TextRange, insert = ''): string =>
  text.slice(0, start) + insert + text.slice(end);

function rangeIn(length: number, random: Random): TextRange {
  const start = below(length + 1, random);
  return { start, end: Math.min(length, start + below(40, random)) };
}

export const jumble = (random: Random): string =>
  Array.from({ length: 1 + below(12, random) }, () => pick(random() < 0.8 ? TOKENS : ODD_NUMBERS, random)).join('');

const oddText = ({ words }: Subject, random: Random): string =>
  pick(pick([ODD_TEXTS, ODD_NUMBERS, words, words, [jumble(random)]], random) ?? [], random) ?? '';

function oddJson(subject: Subject, random: Random): string {
  const text = JSON.stringify(oddText(subject, random));
  const number = pick(ODD_NUMBERS, random) ?? '';
  const span = `{"min": ${number}, "max": ${pick(ODD_NUMBERS, random)}}`;
  return pick([text, text, number, number, `[${text}]`, `[${number}]`, span, pick(ODD_SHAPES, random)], random) ?? '';
}

function nodesIn(node: JsonNode | undefined): JsonNode[] {
  if (node?.kind === 'array') return [node, ...node.items.flatMap(nodesIn)];
  if (node?.kind === 'object') return [node, ...node.members.flatMap(({ key, value }) => [key, ...nodesIn(value)])];
  return node ? [node] : [];
}

/** By way of completion, so that keys which no starter pack uses are met too. */
function keyOfferedAt({ path, type }: Subject, text: string, offset: number, random: Random): string {
  const offers = type ? assistantFor(type).complete(text, offset, { path, names: {} }) : [];
  return pick(offers, random)?.label ?? '';
}

const TEXT_MUTATIONS: readonly Mutation[] = [
  ({ text }, random) => replaced(text, rangeIn(text.length, random), random() < 0.7 ? jumble(random) : ''),
  ({ text }, random) => text.slice(0, below(text.length, random)),
  ({ text }, random) => replaced(text, rangeIn(text.length, random), pick(TOKENS, random)?.repeat(20_000)),
];

const JSON_MUTATIONS: readonly Mutation[] = [
  function replaceValue(subject, random) {
    const node = pick(nodesIn(parseJson(subject.text).root), random);
    return node ? replaced(subject.text, node, oddJson(subject, random)) : '';
  },
  function replaceWithItsLike(subject, random) {
    const node = pick(nodesIn(parseJson(subject.text).root), random);
    const like = node?.kind === 'number' ? pick(ODD_NUMBERS, random) : JSON.stringify(oddText(subject, random));
    return node?.kind === 'number' || node?.kind === 'string' ? replaced(subject.text, node, like) : subject.text;
  },
  function transplant({ text }, random) {
    const nodes = nodesIn(parseJson(text).root);
    const [from, to] = [pick(nodes, random), pick(nodes, random)];
    return from && to ? replaced(text, to, text.slice(from.start, from.end)) : text;
  },
  function addKey(subject, random) {
    const { text } = subject;
    const objects = nodesIn(parseJson(text).root).filter((node) => node.kind === 'object');
    const object = pick(objects, random);
    if (!object) return text;
    const start = object.start + 1;
    const key = JSON.stringify(keyOfferedAt(subject, text, start, random));
    const comma = object.members.length > 0 ? ',' : '';
    return replaced(text, { start, end: start }, `${key}: ${oddJson(subject, random)}${comma}`);
  },
];

const LINE_MUTATIONS: readonly Mutation[] = [
  function replaceWord(subject, random) {
    const word = pick([...subject.text.matchAll(random() < 0.5 ? /\w+/g : /(?<==).*/g)], random);
    const range = word && { start: word.index, end: word.index + word[0].length };
    return range ? replaced(subject.text, range, oddText(subject, random)) : subject.text;
  },
  function addLine(subject, random) {
    const text = `${subject.text}\n`;
    const key = keyOfferedAt(subject, text, text.length, random).replace(/\.\d+/, '.1');
    return `${text}${key}=${oddText(subject, random)}`;
  },
];

/** Mostly keeps the syntax, since a file that does not parse gets no further than the parser. */
export function mutateText(subject: Subject, random: Random): string {
  const structural = subject.type?.language === 'json' ? JSON_MUTATIONS : LINE_MUTATIONS;
  return pick(random() < 0.15 ? TEXT_MUTATIONS : structural, random)?.(subject, random) ?? subject.text;
}

export function mutateBytes(original: Uint8Array, random: Random): Uint8Array {
  const bytes = Uint8Array.from(original);
  // Headers and directories lie at the two ends.
  const distance = below(Math.min(bytes.length, pick([60, 300, 5000, Infinity], random) ?? 0), random);
  const offset = random() < 0.6 ? distance : bytes.length - 1 - distance;
  const kind = random();
  if (kind < 0.15) return bytes.subarray(0, offset);
  if (kind < 0.25) return Buffer.concat([bytes.subarray(0, offset), bytes.subarray(below(bytes.length, random))]);
  return bytes.fill(pick([0, 0xff, 0x80, below(256, random)], random) ?? 0, offset, offset + 1 + below(8, random));
}
