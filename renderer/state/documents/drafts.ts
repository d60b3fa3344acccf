import { editBetween } from '#shared/text/text-edit.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { invoke } from '../session/bridge.ts';
import { unsavedDocuments, type TextDocument } from './store.ts';

// Tells the main process of every unsaved edit, for the engine and for recovery.

/** The unsaved documents as the main process knows them. */
let sent = new Map<string, TextDocument>();
let lastSent: TextDocument | undefined;
/** Undefined between two packs. */
let pack: string | undefined;

export function sendDraftsFor(packKey: string | undefined): void {
  pack = packKey;
  lastSent = undefined;
}

const differsInTextAlone = (a: TextDocument, b: TextDocument): boolean =>
  a.path === b.path && a.saved === b.saved && a.bond === b.bond && a.content.encoding === b.content.encoding;

export function sendDrafts(): void {
  const unsaved = new Map(unsavedDocuments().map((document) => [document.path, document]));
  const set = [...unsaved.values()].filter((document) => document !== sent.get(document.path));
  const cleared = [...sent.keys()].filter((path) => !unsaved.has(path));
  sent = unsaved;
  const changeCount = set.length + cleared.length;
  if (pack === undefined || changeCount === 0) return;
  const [before, latest] = [lastSent, set.at(-1)];
  lastSent = latest ?? before;
  if (changeCount === 1 && before && latest && differsInTextAlone(before, latest)) {
    const edit = editBetween(before.content.text, latest.content.text);
    return reportFailure(invoke('drafts:edit', { pack, path: latest.path, edit }));
  }
  const drafts = set.map(({ path, content, saved, bond }) => ({ path, content, saved, bond }));
  reportFailure(invoke('drafts:update', { pack, set: drafts, cleared }));
}
