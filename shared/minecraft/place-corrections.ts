import { memoize } from '#shared/basics/memoize.ts';
import type { Change } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { inSequence, removeValue, setValue } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { rootOf } from './data-files.ts';

// The author's correction of what kind of place a biome is.

export const CORRECTIONS_PATH = `${STUDIO_FOLDER}/biomes.json`;

/** By biome id. */
export const correctionsIn = memoize((file: PackFile): ReadonlyMap<string, string> => {
  const places = childOf(rootOf(file), 'places');
  const members = places?.kind === 'object' ? places.members : [];
  return new Map(members.map(({ key, value }) => [key.value, textOf(value) ?? '']));
});

/** Without a place, the biomes go back to the studio's guess. */
export function correctionChange(own: Pack, biomeIds: readonly string[], place: string | undefined): Change {
  const [title, path] = ['Set the typical place', CORRECTIONS_PATH];
  const file = own.files.get(path);
  if (!file) {
    if (place === undefined) return { title, files: [] };
    const text = printJsonFile({ places: Object.fromEntries(biomeIds.map((id) => [id, place])) });
    return { title, files: [{ kind: 'create', path, text }] };
  }
  const edits = inSequence(
    editableJsonOf(file),
    biomeIds.map(
      (id) => (document) =>
        place === undefined ? removeValue(document, ['places', id]) : setValue(document, ['places', id], place),
    ),
  );
  return { title, files: [{ kind: 'edit', path, edits }] };
}
