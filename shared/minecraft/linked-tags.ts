import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { childOf, itemsOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { rootOf, type DataFile } from './data-files.ts';

// Tags of any kind, merged as the game and its loaders merge them.

/** By tag. A member is an id, or `#` and the id of another tag. */
export type TagTable = ReadonlyMap<string, readonly string[]>;

const MOST_LEVELS = 32;

export interface TagEntry {
  readonly member: string;
  /** The game drops the whole tag if a required member is unknown, so it can be assumed to exist. */
  readonly isRequired: boolean;
}

function entriesOf(list: JsonNode | undefined): TagEntry[] {
  return itemsOf(list).flatMap((item) => {
    const name = textOf(childOf(item, 'id') ?? item);
    if (!name) return [];
    const member = name.startsWith('#') ? `#${withNamespace(name.slice(1))}` : withNamespace(name);
    return { member, isRequired: textOf(childOf(item, 'required')) !== 'false' };
  });
}

export const readTagFile = memoize((file: PackFile) => {
  const root = rootOf(file);
  return {
    replaces: textOf(childOf(root, 'replace')) === 'true',
    values: entriesOf(childOf(root, 'values')),
    removals: entriesOf(childOf(root, 'remove')),
  };
});

interface Line {
  readonly member: string;
  readonly isRemoval: boolean;
}

/**
 * Each id's tags, sorted, with `files` merged over `builtIn` from the lowest up. Only Forge and NeoForge know
 * `remove`.
 */
export function tagsById(builtIn: TagTable, files: readonly DataFile[], knowsRemove = true): Map<string, string[]> {
  const lines = new Map<string, Line[]>(
    Array.from(builtIn, ([tag, members]) => [tag, members.map((member) => ({ member, isRemoval: false }))]),
  );
  for (const { id, file } of files) {
    const { replaces, values, removals } = readTagFile(file);
    lines.set(id, [
      ...(replaces ? [] : (lines.get(id) ?? [])),
      ...values.map(({ member }) => ({ member, isRemoval: false })),
      ...(knowsRemove ? removals.map(({ member }) => ({ member, isRemoval: true })) : []),
    ]);
  }

  const resolved = new Map<string, Set<string>>();
  // Each pass follows one more level of tags within tags, and cycles do no harm.
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_LEVELS; pass++) {
    hasChanged = false;
    for (const [tag, own] of lines) {
      const ids = new Set<string>();
      for (const { member, isRemoval } of own)
        for (const id of member.startsWith('#') ? (resolved.get(member.slice(1)) ?? []) : [member])
          if (isRemoval) ids.delete(id);
          else ids.add(id);
      hasChanged ||= ids.size !== resolved.get(tag)?.size;
      resolved.set(tag, ids);
    }
  }
  const tags = [...resolved.keys()].sort(byCodeUnit);
  return grouped(tags.flatMap((tag) => Array.from(resolved.get(tag) ?? [], (id) => [id, tag] as const)));
}
