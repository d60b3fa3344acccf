import type { Coercion } from '#shared/schema/coercion.ts';
import type { ConcreteField, Field } from '#shared/schema/field.ts';
import { concrete, initialValueOf, offeredFields } from '#shared/schema/navigate.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { childOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';

function canShow(field: ConcreteField, node: JsonNode, coercion: Coercion): boolean {
  switch (field.kind) {
    case 'number':
      return Number.isFinite(coercion.decimal(node));
    case 'boolean':
      return typeof coercion.boolean(node) === 'boolean';
    case 'text':
      return typeof coercion.text(node) === 'string';
    case 'list':
      return node.kind === 'array' || (field.acceptsSingle === true && node.kind === 'string');
    case 'object':
    case 'map':
      return node.kind === 'object';
    default:
      return true;
  }
}

export function optionsOf(declared: Field): ConcreteField[] {
  const field = concrete(declared);
  return field.kind === 'union' ? field.options.flatMap(optionsOf) : [field];
}

/** The field, or the option of a union, whose control can show this value. Undefined for a value of the wrong type. */
export function shapeOf(field: Field, node: JsonNode | undefined, coercion: Coercion): ConcreteField | undefined {
  const options = optionsOf(field).filter((option) => !node || canShow(option, node, coercion));
  // Readers turn numbers into text and back, so several options may fit.
  return options.find(({ kind }) => kind === (node?.kind === 'string' ? 'text' : node?.kind)) ?? options[0];
}

const SHAPE_NAMES = {
  number: 'a number',
  boolean: 'on or off',
  text: 'a text',
  list: 'a list',
  object: 'a group of settings',
  map: 'a table',
  union: 'a value',
  any: 'a value',
};

export const shapeName = ({ kind }: ConcreteField): string => SHAPE_NAMES[kind];

/** A value for another option of a union, which keeps the name that the present one holds. */
export function reshaped(node: JsonNode | undefined, to: ConcreteField, version: string | undefined): JsonInput {
  const name = textOf(node) ?? textOf(childOf(node, 0)) ?? textOf(childOf(node, 'name'));
  const initial = initialValueOf(to, version);
  if (name === undefined) return initial;
  if (to.kind === 'text') return name;
  if (to.kind === 'list') return optionsOf(to.item).some(({ kind }) => kind === 'text') ? [name] : initial;
  if (to.kind !== 'object') return initial;
  const required = offeredFields(to, version).filter(([, member]) => member.required);
  const nameKey = required.find(([, member]) => member.kind === 'text')?.[0];
  return new Map(required.map(([key, member]) => [key, key === nameKey ? name : initialValueOf(member, version)]));
}

export function nounOf(field: Field): string {
  return optionsOf(field).find((option) => option.kind === 'object')?.noun ?? 'entry';
}
