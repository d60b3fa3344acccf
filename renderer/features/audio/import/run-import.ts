import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { ImportedSound } from '#shared/pack/audio-target.ts';
import type { Change } from '#shared/pack/change.ts';
import { titleFor } from '#shared/sound-events/import-names.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import type { Operation } from '#renderer/state/documents/operations.ts';
import { originalPathOf } from '#renderer/state/documents/originals.ts';
import { hasOwnFile } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { notify } from '#renderer/ui/notices.ts';
import { convertStaged, placing } from '../rework.ts';
import type { Destination } from './destination.ts';

export interface Arrival {
  readonly file: File;
  readonly name: string;
}

export interface ImportOrder {
  readonly namespace: string;
  readonly folder: string;
  readonly treatment: Treatment;
  readonly mayReplace: boolean;
  readonly destination: Destination | undefined;
  /** For audio that is meant for something other than an item of the outline. */
  readonly wire?: (sounds: ImportedSound[]) => Promise<Omit<Change, 'title'>>;
}

export type Uploaded = Arrival & ({ readonly ticket: string } | { readonly failure: string });

const PART_BYTES = 4 * 1024 * 1024;
const MAX_REMARKS_SHOWN = 8;

async function uploadOne(file: File, signal: AbortSignal, onPart: (sizeBytes: number) => void): Promise<string> {
  let [ticket, at]: [string | undefined, number] = [undefined, 0];
  do {
    const bytes = new Uint8Array(await file.slice(at, (at += PART_BYTES)).arrayBuffer());
    ticket = await invoke('audio:upload', { ticket, bytes });
    onPart(bytes.length);
  } while (at < file.size && !signal.aborted);
  return ticket;
}

const ticketsOf = (outcomes: readonly object[]): string[] =>
  outcomes.flatMap((outcome) => ('ticket' in outcome ? String(outcome.ticket) : []));

/** Hands the files to the main process. Undefined if it was cancelled. */
export async function upload(
  arrivals: readonly Arrival[],
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Uploaded[] | undefined> {
  const totalBytes = arrivals.reduce((sum, { file }) => sum + file.size, 1);
  const uploads: Uploaded[] = [];
  let doneBytes = 0;
  for (const arrival of arrivals) {
    if (signal.aborted) break;
    try {
      uploads.push({
        ...arrival,
        ticket: await uploadOne(arrival.file, signal, (sizeBytes) => onProgress((doneBytes += sizeBytes) / totalBytes)),
      });
    } catch (error) {
      uploads.push({ ...arrival, failure: messageOf(error) });
    }
  }
  if (!signal.aborted) return uploads;
  await invoke('audio:discard', { tickets: ticketsOf(uploads) });
  return undefined;
}

function remark(severity: 'error' | 'warning', lines: readonly string[]): void {
  const more = lines.length > MAX_REMARKS_SHOWN ? [`And ${lines.length - MAX_REMARKS_SHOWN} more.`] : [];
  if (lines.length > 0) notify({ severity, message: [...lines.slice(0, MAX_REMARKS_SHOWN), ...more].join(' ') });
}

/** Converts the files, then places and wires them as one undo step. */
export async function importUploads(uploads: readonly Uploaded[], order: ImportOrder): Promise<void> {
  const { namespace, folder, treatment, mayReplace, destination } = order;
  const titles = uploads.filter((uploaded) => 'ticket' in uploaded).map(({ file }) => titleFor(file.name));
  const converted = await convertStaged(
    `Importing ${countOf(uploads.length, 'file')}`,
    ticketsOf(uploads),
    treatment,
    titles,
  );
  if (!converted) return;
  const sounds: ImportedSound[] = [];
  const operations: Operation[] = [];
  const [failures, notes]: [string[], string[]] = [[], []];
  for (const { file, name, ...uploaded } of uploads) {
    const outcome = 'ticket' in uploaded ? converted.shift() : uploaded;
    if (!outcome || 'failure' in outcome) {
      failures.push(`${file.name} was not imported. ${outcome?.failure}`);
      continue;
    }
    const path = `${folder}/${name}.ogg`;
    sounds.push({ name, id: `${namespace}:${name}`, seconds: outcome.seconds });
    operations.push(placing(path, outcome.ticket, mayReplace));
    // It would be taken for the original of the new file.
    if (hasOwnFile(originalPathOf(path))) operations.push({ kind: 'delete', path: originalPathOf(path) });
    if (outcome.note) notes.push(`${file.name}: ${outcome.note}`);
  }
  remark('error', failures);
  remark('warning', notes);
  if (sounds.length === 0) return;

  const item = destination && { formatId: destination.formatId, keys: destination.keys };
  const { files, reveal } = await (order.wire?.(sounds) ?? invoke('engine:wire-audio', { sounds, item }));
  const what = sounds.length === 1 ? sounds[0]?.id : countOf(sounds.length, 'sound');
  await applyChange({ title: `Import ${what}`, files: [...operations, ...files], reveal });
  offerUndo(`Imported ${what}${destination ? ` into ${destination.label}` : ''}.`);
}
