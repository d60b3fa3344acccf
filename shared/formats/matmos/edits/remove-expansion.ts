import type { FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { removeValue } from '#shared/text/json/edit.ts';
import { listingsOf, type Listing } from '../model.ts';

/** Removes the entry in expansions.json, and its database unless another entry points to it. Audio stays. */
export function removalOf(listing: Listing): FileChange[] {
  const { value, pack, database } = listing;
  const entry = locationOf(value);
  const edits = removeValue(editableJsonOf(entry.file), jsonPathOf(entry));
  const isShared = listingsOf(pack).some((other) => other !== listing && other.database === database);
  const deletion = database && !isShared ? [{ kind: 'delete', path: database.file.path } as const] : [];
  return [{ kind: 'edit', path: entry.file.path, edits }, ...deletion];
}
