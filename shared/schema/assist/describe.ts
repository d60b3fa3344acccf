import type { ConcreteField, Field, NumberField, ObjectField } from '../field.ts';
import { concrete } from '../navigate.ts';

// The words for a field that hovers, completion and the reference pages share.

interface Wording {
  readonly isPlural?: boolean;
  /** Formats the name of an object, for instance as a link. */
  readonly formatName?: (name: string, object: ObjectField) => string;
}

/** "whole number", "list of sounds". */
export function typeNameOf(declared: Field, wording: Wording = {}, within: readonly Field[] = []): string {
  const field = concrete(declared);
  // A list may hold lists like itself.
  if (within.includes(field)) return 'the same';
  const counted = (noun: string): string => (wording.isPlural ? `${noun.replace(/(?<![aeiou])y$/, 'ie')}s` : noun);
  const several = (inner: Field): string => typeNameOf(inner, { ...wording, isPlural: true }, [...within, field]);
  switch (field.kind) {
    case 'number':
      return counted(field.isInteger ? 'whole number' : 'number');
    case 'boolean':
      return 'true or false';
    case 'text':
      return counted('text');
    case 'list':
      return `${field.acceptsSingle ? `${counted('text')} or ` : ''}${counted('list')} of ${several(field.item)}`;
    case 'object': {
      const name = counted(field.noun ?? 'object');
      return wording.formatName?.(name, field) ?? name;
    }
    case 'map':
      return `${several(field.value)} by key`;
    case 'union':
      return field.options.map((option) => typeNameOf(option, wording, [...within, field])).join(' or ');
    case 'any':
      return counted('value');
  }
}

function rangeOf({ min, max }: NumberField): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}

/** "0 to 1", "at least 0, in ticks". */
export function limitsOf(field: ConcreteField): string[] {
  if (field.kind !== 'number') return [];
  const unit = field.unit?.replace(/^(?!per )/, 'in ').replace('°', 'degrees');
  return [rangeOf(field), unit].filter((part) => part !== undefined);
}

/** The default as JSON. */
export function defaultOf(field: ConcreteField): string | undefined {
  return 'default' in field && field.default !== undefined ? JSON.stringify(field.default) : undefined;
}

/** The fields of which one may read a scalar written in this field's place. */
export function alternativesOf(declared: Field): ConcreteField[] {
  const field = concrete(declared);
  if (field.kind === 'union') return field.options.flatMap(alternativesOf);
  return field.kind === 'list' && field.acceptsSingle ? [field, ...alternativesOf(field.item)] : [field];
}

/** The words on offer for a field, each with its help. */
export function choicesOf(field: Field): [string, string][] {
  return alternativesOf(field).flatMap((option) =>
    option.kind === 'text' ? Object.entries(option.choices ?? {}) : [],
  );
}

export const asSentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, '.');

/** "Number, 0 to 1. Default: 1." */
export function factsOf(field: ConcreteField): string {
  const fallback = defaultOf(field);
  const facts = [
    [typeNameOf(field), ...limitsOf(field)].join(', '),
    field.required ? 'required' : undefined,
    fallback && `default: ${fallback}`,
    field.whenAbsent && `when not set: ${field.whenAbsent}`,
  ];
  return facts.flatMap((fact) => (fact ? asSentence(fact) : [])).join(' ');
}
