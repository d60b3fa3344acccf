import { withNamespace } from '#shared/pack/paths.ts';
import { hasHabit, type Era } from './eras.ts';

// Ids are kept in full form, `namespace:path`.

export const namespaceOf = (id: string): string => id.slice(0, id.indexOf(':'));
export const keyOf = (id: string): string => id.slice(id.indexOf(':') + 1);
export const withoutMinecraft = (id: string): string => id.replace(/^minecraft:/, '');

export const soundsJsonPathOf = (namespace: string): string => `assets/${namespace}/sounds.json`;
export const audioPathOf = (id: string): string => `assets/${namespaceOf(id)}/sounds/${keyOf(id)}.ogg`;

/** The id that names this path, if it is an .ogg in a sounds folder. */
export function audioIdOf(path: string): string | undefined {
  const match = /^assets\/([^/]+)\/sounds\/(.*)\.ogg$/.exec(path);
  return match ? `${match[1]}:${match[2]}` : undefined;
}

export function isLegalNamespace(namespace: string, era: Era): boolean {
  return hasHabit(era, 'validatesIds') ? /^[a-z0-9_.-]+$/.test(namespace) : namespace === namespace.toLowerCase();
}

/** By the rule of 1.13 and later. */
export function isLegalId(written: string): boolean {
  return /^(?:[a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(written);
}

/** The nearest path that 1.13 and later accept. */
export function legalisedPath(path: string): string {
  const unaccented = path.normalize('NFD').replaceAll(/\p{M}/gu, '');
  return unaccented
    .trim()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replaceAll(/[^a-z0-9_./-]+/g, '_');
}

export function legalisedId(written: string): string {
  const path = legalisedPath(keyOf(written));
  return written.indexOf(':') > 0 ? `${legalisedPath(namespaceOf(written)).replaceAll('/', '_')}:${path}` : path;
}

/** The id of the event under this key, in the sounds.json of this namespace. */
export function eventIdOf(namespace: string, key: string, era: Era): string {
  const isLowerCased = hasHabit(era, 'lowerCasesPaths') && !hasHabit(era, 'validatesIds');
  return `${namespace}:${isLowerCased ? key.toLowerCase() : key}`;
}

/** Reads an id as the game of that era does. */
export function parseId(written: string, era: Era): string {
  if (hasHabit(era, 'validatesIds')) return withNamespace(written);
  // Before 1.13, a namespace of one letter is dropped.
  const namespace = written.indexOf(':') > 1 ? namespaceOf(written).toLowerCase() : 'minecraft';
  return eventIdOf(namespace, keyOf(written), era);
}

/** What an entry's `name` stands for, in the sounds.json of the namespace `folder`. */
export function targetIdOf(name: string, isReference: boolean, folder: string, era: Era): string {
  const id = parseId(name, era);
  if (hasHabit(era, 'bareNameIsMinecraft')) return id;
  const namespace = name.includes(':') ? namespaceOf(id) : folder;
  // 1.7 and 1.8 take a reference's whole name as the path, namespace included.
  return `${namespace}:${isReference ? name : keyOf(id)}`;
}
