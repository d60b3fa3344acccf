import { InputError } from '#shared/basics/input-error.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { createFileChange, editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { JsonDocument } from '#shared/text/json/parse.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { nodeAt } from '#shared/text/json/tree.ts';
import type { Catalogue, DefinitionsFile } from './catalogue.ts';
import { DEFINITIONS_VERSION } from './declarations/definitions.ts';
import { newManifestText } from './manifest.ts';
import { DEFINITIONS_PATH, EVENTS_KEY, MANIFEST_PATH } from './names.ts';

export const NEW_EVENT_CATEGORY = 'neutral';

export const newDefinitionsText = (events: ReadonlyMap<string, JsonInput>): string =>
  printJsonFile({ format_version: DEFINITIONS_VERSION, [EVENTS_KEY]: events });

function requireEventName(name: string): void {
  if (!/^\S+$/.test(name)) throw new InputError('Use a name without spaces, such as mypack.horn, for /playsound.');
}

export function editableDefinitionsOf({ file, eventsPath }: DefinitionsFile): JsonDocument {
  const document = editableJsonOf(file);
  if (!document.root || nodeAt(document.root, eventsPath)?.kind === 'object') return document;
  throw new InputError(`The events of ${DEFINITIONS_PATH} must be one object in { }. Fix it first.`);
}

/** Keeps to the form that the pack's file has, and makes the file if there is none. */
export function addEventChange(title: string, { own }: Catalogue, name: string, event: JsonInput): Change {
  requireEventName(name);
  const jsonPath = [...(own?.eventsPath ?? [EVENTS_KEY]), name];
  const reveal = { path: DEFINITIONS_PATH, jsonPath };
  if (!own) {
    const text = newDefinitionsText(new Map([[name, event]]));
    return { title, files: [{ kind: 'create', path: DEFINITIONS_PATH, text }], reveal };
  }
  const document = editableDefinitionsOf(own);
  if (nodeAt(document.root, jsonPath)) throw new InputError(`This pack already has the event ${name}.`);
  return { ...editChange(title, own.file, setValue(document, jsonPath, event)), reveal };
}

export function createManifestChange(stack: PackStack): Change {
  const { name, files } = stack.own;
  // Revisions hold file times, which keeps two packs of one name from getting the same UUIDs.
  const identity = `${name} ${files.get(DEFINITIONS_PATH)?.revision}`;
  return createFileChange(
    'Create manifest.json',
    stack,
    MANIFEST_PATH,
    newManifestText(name, 'A sound pack', identity),
  );
}
