import { memoize } from '#shared/basics/memoize.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { removeEntry } from '#shared/text/json/layout-edits.ts';
import type { JsonMember, JsonObject } from '#shared/text/json/tree.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { JsonDocumentType } from './document-type.ts';
import type { Field, ObjectField } from './field.ts';
import { concrete, fieldOfKey, isInVersion, offeredFields } from './navigate.ts';

/** Worked out when asked for, since it takes a pass over the object and there may be thousands. */
function removal(title: string, file: PackFile, object: JsonObject, member: JsonMember): Change {
  return {
    title,
    get files() {
      return editChange(title, file, removeEntry(jsonOf(file).text, object, object.members.indexOf(member))).files;
    },
  };
}

const keysIn = memoize((object: JsonObject) => new Set(object.members.map(({ key }) => key.value)));

/** The objects that a value can be, or list. */
function objectsOf(declared: Field): ObjectField[] {
  // A set, since a list may hold lists of its own kind.
  const reached = new Set([concrete(declared)]);
  for (const field of reached) {
    if (field.kind === 'list') reached.add(concrete(field.item));
    if (field.kind === 'map') reached.add(concrete(field.value));
    if (field.kind === 'union') for (const option of field.options) reached.add(concrete(option));
  }
  return [...reached].filter((field) => field.kind === 'object');
}

/** Where a key belongs that was written one level too high or too low. */
function properPlaceOf(key: string, field: ObjectField, { root, version }: JsonDocumentType): string | undefined {
  const takesKey = (object: ObjectField): boolean => offeredFields(object, version).some(([name]) => name === key);
  const inner = offeredFields(field, version).find(([, member]) => objectsOf(member).some(takesKey));
  if (inner) return `one level down, ${inner[1].kind === 'object' ? 'inside' : 'on an entry of'} "${inner[0]}"`;
  const owners = new Set(objectsOf(root));
  for (const owner of owners) {
    for (const [name, member] of offeredFields(owner, version)) {
      if (objectsOf(member).includes(field) && takesKey(owner)) return `one level up, beside "${name}"`;
      for (const object of objectsOf(member)) owners.add(object);
    }
  }
  return undefined;
}

/** For a key that is unknown, belongs to another version, or is read and never used. */
export function ignoredKeyWarning(
  file: PackFile,
  type: JsonDocumentType,
  field: ObjectField,
  object: JsonObject,
  member: JsonMember,
): Problem {
  const key = member.key.value;
  const warning = {
    severity: 'warning',
    location: locate(file, member.key),
    fix: removal(`Remove "${key}"`, file, object, member),
  } as const;
  const declared = fieldOfKey(field, key);
  if (declared && !isInVersion(declared, type.version)) {
    const message = `"${key}" belongs to another version. The game ignores it in this ${type.title}, so you can remove it.`;
    return { ...warning, code: 'other-version-key', message };
  }
  if (declared) return { ...warning, code: 'unused-key', message: `"${key}" has no effect. ${declared.unused}` };
  const freeKeys = offeredFields(field, type.version).flatMap(([name]) => (keysIn(object).has(name) ? [] : name));
  const meant = closestWord(key, freeKeys);
  const unknown = `The game does not know the key "${key}" here and ignores it.`;
  const place = meant === undefined ? properPlaceOf(key, field, type) : undefined;
  if (place)
    return { ...warning, code: 'unknown-key', message: `The game ignores "${key}" here. It belongs ${place}.` };
  if (meant === undefined)
    return { ...warning, code: 'unknown-key', message: `${unknown} Check its spelling, or remove it.` };
  const fix = editChange(`Change to "${meant}"`, file, [
    { start: member.key.start, end: member.key.end, text: `"${meant}"` },
  ]);
  return { ...warning, code: 'unknown-key', message: `${unknown} Did you mean "${meant}"?`, fix };
}

export function duplicateKeyWarnings(file: PackFile, object: JsonObject): Problem[] {
  const earlier = new Map<string, JsonMember>();
  return object.members.flatMap((member): Problem[] => {
    const loser = earlier.get(member.key.value);
    earlier.set(member.key.value, member);
    if (!loser) return [];
    const message = `"${member.key.value}" is written twice. Only this later one counts, so remove one of them.`;
    const fix = removal('Remove the earlier one', file, object, loser);
    return [{ severity: 'warning', code: 'duplicate-key', location: locate(file, member.key), message, fix }];
  });
}
