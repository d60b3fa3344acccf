import { InputError } from '#shared/basics/input-error.ts';
import { editRefusalOf } from '#shared/text/json/edit-refusal.ts';
import { insertItem, insertMember, removeValue, setValue } from '#shared/text/json/edit.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import { RawJson } from '#shared/text/json/print.ts';
import { childOf, nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { copyOf, editChange, type Change } from './change.ts';
import type { FileAddress } from './location.ts';
import type { OutlineAction } from './outline.ts';
import { contentOf, jsonOf, type PackFile } from './pack-file.ts';
import type { PackStack } from './pack-stack.ts';
import { isLegalResourcePath } from './paths.ts';
import { refuseDeviceNames, refuseNewPath } from './portable-name.ts';

// The actions that every format's outline needs.

export function requireLegalName(name: string): void {
  if (!/[^.]/.test(name) || !isLegalResourcePath(name) || name.includes('/')) {
    throw new InputError(
      'Use only lowercase letters, digits and _ . - in the name. The game ignores files with other names.',
    );
  }
  refuseDeviceNames(name);
}

export function createFileChange(title: string, stack: PackStack, path: string, text: string): Change {
  if (stack.own.files.has(path)) throw new InputError(`${path} already exists.`);
  // Top-level files have fixed names and the studio offers to create them unasked, so their paths are not checked.
  if (path.includes('/')) refuseNewPath(stack.own.files.keys(), path);
  return { title, files: [{ kind: 'create', path, text }], reveal: { path } };
}

/** The file's tree, refusing one that is too broken to edit safely. */
export function editableJsonOf(file: PackFile): JsonDocument {
  const refusal = editRefusalOf(jsonOf(file), file.path);
  if (refusal) throw refusal;
  return jsonOf(file);
}

/** Where the game finds a file. A base pack's overlay folder means nothing in the opened pack. */
export const gamePathOf = (path: string): string => path.replace(/^(?!assets\/)[^/]+\/(?=assets\/)/, '');

/** Copies a base pack's file into the opened pack. */
export function overrideChange(file: FileAddress): Change {
  const path = gamePathOf(file.path);
  return { title: 'Override', files: [copyOf(file, path)], reveal: { path } };
}

/** For an item that is a whole file of the opened pack. */
export function fileActions(
  stack: PackStack,
  file: PackFile,
  item: { noun: string; name: string; pathFor: (name: string) => string },
): OutlineAction[] {
  const duplicate: OutlineAction = {
    role: 'duplicate',
    title: `Duplicate ${item.noun}`,
    asksName: { initial: `${item.name}_copy` },
    run(name) {
      requireLegalName(name);
      return createFileChange(duplicate.title, stack, item.pathFor(name), contentOf(file).text);
    },
  };
  const title = `Delete ${item.noun}`;
  return [duplicate, { role: 'delete', title, run: () => ({ title, files: [{ kind: 'delete', path: file.path }] }) }];
}

/** For an item of the opened pack that is a list item named by its `name` key, or a member named by its key. */
export function entryActions(
  file: PackFile,
  jsonPath: JsonPath,
  item: { noun: string; name: string },
): OutlineAction[] {
  if (file.basePack !== undefined) return [];
  const [duplicateTitle, deleteTitle] = [`Duplicate ${item.noun}`, `Delete ${item.noun}`];
  return [
    {
      role: 'duplicate',
      title: duplicateTitle,
      asksName: { initial: `${item.name}_copy` },
      run: (name) => duplicateEntry(duplicateTitle, file, jsonPath, name),
    },
    {
      role: 'delete',
      title: deleteTitle,
      run: () => editChange(deleteTitle, file, removeValue(editableJsonOf(file), jsonPath)),
    },
  ];
}

function duplicateEntry(title: string, file: PackFile, jsonPath: JsonPath, name: string): Change {
  const document = editableJsonOf(file);
  const parentPath = jsonPath.slice(0, -1);
  const [parent, original, step] = [
    nodeAt(document.root, parentPath),
    nodeAt(document.root, jsonPath),
    jsonPath.at(-1),
  ];
  if (!original) throw new InputError('That item no longer exists.');
  const text = document.text.slice(original.start, original.end);
  const taken = new InputError(`There is already one called "${name}".`);
  if (parent?.kind === 'array' && typeof step === 'number') {
    const names = parent.items.map((sibling) => childOf(sibling, 'name'));
    if (names.some((node) => node?.kind === 'string' && node.value === name)) throw taken;
    const copy = new RawJson(applyEdits(text, setValue(parseJson(text), ['name'], name)));
    const edits = insertItem(document, parentPath, step + 1, copy);
    return { ...editChange(title, file, edits), reveal: { path: file.path, jsonPath: [...parentPath, step + 1] } };
  }
  if (childOf(parent, name)) throw taken;
  const index = parent?.kind === 'object' ? parent.members.findIndex((member) => member.value === original) : 0;
  const edits = insertMember(document, parentPath, index + 1, name, new RawJson(text));
  return { ...editChange(title, file, edits), reveal: { path: file.path, jsonPath: [...parentPath, name] } };
}
