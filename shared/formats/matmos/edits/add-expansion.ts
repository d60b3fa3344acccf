import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { appendItem } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import type { MatmosModel } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER } from '../names.ts';

const pointerFor = (name: string): string => `expansions/${name}.json`;

/** An empty database, and its entry in expansions.json. */
export function addExpansion({ stack, listings }: MatmosModel, title: string): Change {
  if (title.trim() === '') throw new InputError('Give the expansion a name.');
  const wanted = legalisedPath(title).replaceAll(/[/.-]/g, '_');
  const name = unusedName(
    wanted,
    (tried) => stack.own.files.has(FOLDER + pointerFor(tried)) || listings.some((listing) => listing.name === tried),
  );
  const entry = { uniquename: name, friendlyname: title, pointer: pointerFor(name) };
  const list = stack.own.files.get(EXPANSIONS_PATH);
  const listing: FileChange = list
    ? { kind: 'edit', path: list.path, edits: appendItem(editableJsonOf(list), ['expansions'], entry) }
    : { kind: 'create', path: EXPANSIONS_PATH, text: printJsonFile({ expansions: [entry] }) };
  const path = FOLDER + entry.pointer;
  return {
    title: 'Add expansion',
    files: [{ kind: 'create', path, text: printJsonFile({}) }, listing],
    reveal: { path },
  };
}
