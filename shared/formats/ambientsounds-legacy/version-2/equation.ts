import { parseJavaDouble } from '#shared/schema/coercion.ts';

export const OPERATORS = ['>=', '<=', '>', '<', '='] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Comparison {
  readonly operator: Operator;
  readonly limit: number;
}

/** All of its parts must hold. */
export type Equation = readonly Comparison[];

export const OPERATOR_WORDS: Readonly<Record<Operator, string>> = {
  '>=': 'at least',
  '<=': 'at most',
  '>': 'above',
  '<': 'below',
  '=': 'exactly',
};

/** Undefined for a text that the mod cannot read. */
export function parseEquation(text: string): Equation | undefined {
  if (text === '') return undefined;
  const parts = text.split('&');
  while (parts.at(-1) === '') parts.pop();
  const comparisons = parts.flatMap((part) => {
    const operator = OPERATORS.find((candidate) => part.startsWith(candidate));
    const limit = operator && parseJavaDouble(part.slice(operator.length));
    return operator && limit !== undefined ? { operator, limit } : [];
  });
  return comparisons.length === parts.length ? comparisons : undefined;
}

export const printEquation = (equation: Equation): string =>
  equation.map(({ operator, limit }) => `${operator}${limit}`).join('&');

export const describeEquation = (equation: Equation): string =>
  equation.map(({ operator, limit }) => `${OPERATOR_WORDS[operator]} ${limit}`).join(' and ') || 'anything';

export function compares({ operator, limit }: Comparison, value: number): boolean {
  if (value === limit) return operator.endsWith('=');
  return operator.startsWith('>') ? value > limit : operator.startsWith('<') && value < limit;
}

export const solves = (equation: Equation, value: number): boolean => equation.every((part) => compares(part, value));

export function equationRefusal(text: string): string | undefined {
  if (parseEquation(text)) return undefined;
  return `"${text}" is not an equation. Write parts such as >0.5 or <=2, joined by & without blanks.`;
}

/** What the author probably meant by a text that is no equation. */
export function mendedEquation(text: string): string | undefined {
  const tidied = text.replaceAll(/\s+/g, '').replaceAll('&&', '&').replaceAll('==', '=').replaceAll(',', '.');
  const equation = parseEquation(tidied.replaceAll('=>', '>=').replaceAll('=<', '<=')) ?? parseEquation(`=${tidied}`);
  return equation && printEquation(equation);
}
