import { sentenceCase } from '#shared/basics/words.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { childOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import type { Common, ConcreteField, Field, ObjectField } from './field.ts';

export function concrete(field: Field): ConcreteField {
  return field.kind === 'lazy' ? concrete(field.get()) : field;
}

export function isInVersion(field: Common, version: string | undefined): boolean {
  return !field.versions || version === undefined || field.versions.includes(version);
}

export function labelOf(key: string, field: Common): string {
  return field.label ?? sentenceCase(key);
}

/** The declaration of a key, in whichever version has it. */
export function fieldOfKey(object: ObjectField, key: string): ConcreteField | undefined {
  const field = Object.hasOwn(object.fields, key)
    ? object.fields[key]
    : object.patternFields?.find(({ keys }) => keys.test(key))?.field;
  return field && concrete(field);
}

/** The fields that an author of this version can usefully write, in declared order. */
export function offeredFields(object: ObjectField, version: string | undefined): [string, ConcreteField][] {
  return Object.entries(object.fields)
    .map(([key, field]): [string, ConcreteField] => [key, concrete(field)])
    .filter(([, field]) => isInVersion(field, version) && field.unused === undefined);
}

function fitsShape(field: ConcreteField, node: JsonNode): boolean {
  if (field.kind === 'any') return true;
  if (field.kind === 'list') return node.kind === 'array' || (field.acceptsSingle === true && node.kind === 'string');
  if (field.kind === 'object' || field.kind === 'map') return node.kind === 'object';
  return node.kind !== 'array' && node.kind !== 'object';
}

/** The field that reads this value: of a union, the option that fits it, or else the first. */
export function fieldFor(field: Field, node: JsonNode | undefined): ConcreteField {
  const declared = concrete(field);
  if (declared.kind !== 'union') return declared;
  const { options } = declared;
  return concrete(options.find((option) => node && fitsShape(concrete(option), node)) ?? options[0] ?? declared);
}

/** The declaration of the value at `path`, a union left unresolved. */
export function fieldAt(field: Field, node: JsonNode | undefined, path: JsonPath): ConcreteField | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return concrete(field);
  const parent = fieldFor(field, node);
  let child: Field | undefined;
  if (typeof step === 'number') child = parent.kind === 'list' ? parent.item : undefined;
  else if (parent.kind === 'object') child = fieldOfKey(parent, step);
  else if (parent.kind === 'map') child = parent.value;
  return child && fieldAt(child, childOf(node, step), rest);
}

/** What to write when the author adds this field. */
export function initialValueOf(declared: Field, version: string | undefined): JsonInput {
  const field = concrete(declared);
  if (field.initial !== undefined) return field.initial;
  switch (field.kind) {
    case 'number':
      return field.default ?? field.min ?? 0;
    case 'boolean':
      return !(field.default ?? false);
    case 'text':
      return field.default ?? Object.keys(field.choices ?? {})[0] ?? '';
    case 'list':
      return [];
    case 'object': {
      const required = offeredFields(field, version).filter(([, member]) => member.required);
      return Object.fromEntries(required.map(([key, member]) => [key, initialValueOf(member, version)]));
    }
    case 'union':
      return field.options[0] ? initialValueOf(field.options[0], version) : null;
    default:
      return {};
  }
}
