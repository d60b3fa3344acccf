import { integerOf } from '../sheets/readout.ts';

export interface Operator {
  /** Between a reading and a value: "is more than". */
  readonly words: string;
  /** What its `value` is. */
  readonly takes: 'text' | 'integer' | 'list' | 'nothing';
  /** The same thing as authors tend to write it, which the mod does not know. */
  readonly typos: readonly string[];
  /** `value` is undefined where the file says null. */
  holds(reading: string, value: string | undefined, list: ReadonlySet<string> | undefined): boolean;
}

function isEqual(reading: string, value: string | undefined): boolean {
  const [a, b] = [integerOf(reading), integerOf(value)];
  return a !== undefined && b !== undefined ? a === b : reading === value;
}

function ordering(words: string, typos: string[], compare: (a: bigint, b: bigint) => boolean): Operator {
  const holds: Operator['holds'] = (reading, value) => {
    const [a, b] = [integerOf(reading), integerOf(value)];
    return a !== undefined && b !== undefined && compare(a, b);
  };
  return { words, takes: 'integer', typos, holds };
}

const isListed: Operator['holds'] = (reading, _value, list) => list?.has(reading) === true;

/** By a condition's `symbol`. Any other symbol is never true. */
export const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['EQUAL', { words: 'is', takes: 'text', typos: ['=', '=='], holds: isEqual }],
  ['NOT_EQUAL', { words: 'is not', takes: 'text', typos: ['!='], holds: (a, b) => !isEqual(a, b) }],
  ['GREATER', ordering('is more than', ['>', 'GREATER_THAN'], (a, b) => a > b)],
  ['GREATER_OR_EQUAL', ordering('is at least', ['>='], (a, b) => a >= b)],
  ['LESSER', ordering('is less than', ['<', 'LESS_THAN'], (a, b) => a < b)],
  ['LESSER_OR_EQUAL', ordering('is at most', ['<='], (a, b) => a <= b)],
  ['IN_LIST', { words: 'is in the list', takes: 'list', typos: ['in'], holds: isListed }],
  ['NOT_IN_LIST', { words: 'is not in the list', takes: 'list', typos: ['!in'], holds: (...all) => !isListed(...all) }],
  ['ALWAYS_TRUE', { words: 'is always true', takes: 'nothing', typos: ['<>'], holds: () => true }],
  ['ALWAYS_FALSE', { words: 'is never true', takes: 'nothing', typos: ['><'], holds: () => false }],
]);

export const operatorOf = ({ symbol = '' }: { readonly symbol?: string }): Operator | undefined =>
  OPERATORS.get(symbol);
