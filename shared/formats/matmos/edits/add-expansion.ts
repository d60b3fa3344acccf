import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import { copyOf, type Change, type FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { appendItem } from '#shared/text/json/edit.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { jsonValueOf, type JsonMap } from '#shared/text/json/value.ts';
import type { Expansion, MatmosModel } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER, PACK_INFO_PATH } from '../names.ts';

const pointerFor = (name: string): string => `expansions/${name}.json`;

function listingOf(stack: PackStack, entry: JsonInput): FileChange {
  const list = stack.own.files.get(EXPANSIONS_PATH);
  return list
    ? { kind: 'edit', path: list.path, edits: appendItem(editableJsonOf(list), ['expansions'], entry) }
    : { kind: 'create', path: EXPANSIONS_PATH, text: printJsonFile({ expansions: [entry] }) };
}

/**
 * The mod reads a database only through its own pack's list, where an entry of the same name replaces a lower pack's.
 */
export function overrideExpansion({ stack }: MatmosModel, { value, pack, database }: Expansion): Change {
  const stem = unusedName(database.file.path.slice(FOLDER.length).replace(/\.json$/, ''), (tried) =>
    stack.own.files.has(`${FOLDER}${tried}.json`),
  );
  const path = `${FOLDER}${stem}.json`;
  const entry = new Map(jsonValueOf(nodeOf(value)) as JsonMap).set('pointer', `${stem}.json`);
  const info = stack.own.files.has(PACK_INFO_PATH) ? undefined : pack.files.get(PACK_INFO_PATH);
  return {
    title: 'Override',
    files: [copyOf(database.file, path), listingOf(stack, entry), ...(info ? [copyOf(info, PACK_INFO_PATH)] : [])],
    reveal: { path },
  };
}

/** An empty database, and its entry in expansions.json. */
export function addExpansion({ stack, listings }: MatmosModel, title: string): Change {
  if (title.trim() === '') throw new InputError('Give the expansion a name.');
  const wanted = legalisedPath(title).replaceAll(/[/.-]/g, '_');
  const name = unusedName(
    wanted,
    (tried) => stack.own.files.has(FOLDER + pointerFor(tried)) || listings.some((listing) => listing.name === tried),
  );
  const entry = { uniquename: name, friendlyname: title, pointer: pointerFor(name) };
  const path = FOLDER + entry.pointer;
  return {
    title: 'Add expansion',
    files: [{ kind: 'create', path, text: printJsonFile({}) }, listingOf(stack, entry)],
    reveal: { path },
  };
}
