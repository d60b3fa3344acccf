import type { JsonNode } from '#shared/text/json/tree.ts';
import type * as Schema from './field.ts';
import type { Field, Fields, Typed, ValueOf, ValuesOf } from './field.ts';

// Builders for field declarations. They keep the literal options, so that a default makes its value non-optional.

type Options<Kind, Given extends string = never> = Omit<Kind, 'kind' | Given>;

export function number<const Given extends Options<Schema.NumberField>>(
  options: Given,
): Schema.NumberField & Given & Typed<number> {
  return { kind: 'number', ...options };
}

export function integer<const Given extends Options<Schema.NumberField>>(
  options: Given,
): Schema.NumberField & Given & Typed<number> {
  return { kind: 'number', isInteger: true, ...options };
}

export function boolean<const Given extends Options<Schema.BooleanField>>(
  options: Given,
): Schema.BooleanField & Given & Typed<boolean> {
  return { kind: 'boolean', ...options };
}

export function text<const Given extends Options<Schema.TextField>>(
  options: Given,
): Schema.TextField & Given & Typed<string> {
  return { kind: 'text', ...options };
}

export function list<Item extends Field>(
  item: Item,
  options: Options<Schema.ListField, 'item'>,
): Schema.ListField & Typed<readonly ValueOf<Item>[]> {
  return { kind: 'list', item, ...options };
}

export function object<Declared extends Fields>(
  fields: Declared,
  options: Options<Schema.ObjectField, 'fields'>,
): Schema.ObjectField & Typed<ValuesOf<Declared>> {
  return { kind: 'object', fields, ...options };
}

export function map<Value extends Field>(
  value: Value,
  options: Options<Schema.MapField, 'value'>,
): Schema.MapField & Typed<ReadonlyMap<string, ValueOf<Value>>> {
  return { kind: 'map', value, ...options };
}

export function union<const Choices extends readonly Field[]>(
  choices: Choices,
  options: Schema.Common,
): Schema.UnionField & Typed<ValueOf<Choices[number]>> {
  return { kind: 'union', options: choices, ...options };
}

export function anyJson(options: Schema.Common): Schema.AnyField & Typed<JsonNode> {
  return { kind: 'any', ...options };
}

/** Name `Value` by an interface that extends `ValuesOf` the other fields, since it cannot be inferred from itself. */
export function lazy<Value>(get: () => Field): Schema.LazyField & Typed<Value> {
  return { kind: 'lazy', get };
}

/** Puts fields under one heading. */
export function inSection<Declared extends Fields>(section: string, fields: Declared): Declared {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { section, ...field }]),
  ) as unknown as Declared;
}
