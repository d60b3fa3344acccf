import type { Treatment } from '#shared/audio/editing/treatment.ts';
import type { AudioTags } from '#shared/audio/ogg-tags.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import type { AudioWiring, ImportedSound } from '#shared/pack/audio-target.ts';
import { titleFor } from '#shared/sound-events/import-names.ts';
import { soundNameFor } from '#shared/sound-events/imported-sound.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import type { Operation } from '#renderer/state/documents/operations.ts';
import { originalPathOf } from '#renderer/state/documents/originals.ts';
import { hasOwnFile } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { notify } from '#renderer/ui/notices.ts';
import { convertStaged, placing } from '../rework.ts';
import type { Destination } from './destination.ts';
import { DecodedFile, readableOf } from './window-decoding.ts';

export interface Arrival {
  readonly file: File;
  readonly name: string;
  /** The name of the event that it shares with other takes. */
  readonly takeOf?: string | undefined;
}

/** Audio that waits in the main process, ready for the pack. */
interface Encoded {
  readonly ticket: string;
  readonly seconds: number;
}

export interface ImportOrder {
  readonly namespace: string;
  readonly folder: string;
  readonly treatment: Treatment;
  readonly mayReplace: boolean;
  readonly destination: Destination | undefined;
  /** For audio that is meant for something other than an item of the outline. */
  readonly wire?: (sounds: ImportedSound[]) => Promise<AudioWiring>;
}

export type Uploaded<Item = Arrival> = Item &
  ({ readonly ticket: string; readonly tags?: AudioTags | undefined } | { readonly failure: string });

const PART_BYTES = 4 * 1024 * 1024;
const MAX_REMARKS_SHOWN = 8;

export async function arrivalsOf(files: readonly File[]): Promise<Arrival[]> {
  const latin = files.some(({ name }) => titleFor(name)) ? await import('#shared/audio/transliterate.ts') : undefined;
  return files.map((file) => ({
    file,
    name: soundNameFor(latin && titleFor(file.name) ? latin.transliterated(file.name) : file.name),
  }));
}

async function uploadOne(file: Blob, signal: AbortSignal, onPart: (sizeBytes: number) => void): Promise<string> {
  let [ticket, at]: [string | undefined, number] = [undefined, 0];
  do {
    const bytes = new Uint8Array(await file.slice(at, (at += PART_BYTES)).arrayBuffer());
    ticket = await invoke('audio:upload', { ticket, bytes });
    onPart(bytes.length);
  } while (at < file.size && !signal.aborted);
  return ticket;
}

const tagsOf = memoize(async (file: File): Promise<AudioTags> =>
  invoke('audio:read-tags', { ticket: await uploadOne(file, new AbortController().signal, () => undefined) }),
);

const ticketsOf = (outcomes: readonly object[]): string[] =>
  outcomes.flatMap((outcome) => ('ticket' in outcome ? String(outcome.ticket) : []));

/** Hands the files to the main process. Undefined if it was cancelled. */
export async function upload<Item extends Arrival>(
  arrivals: readonly Item[],
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Uploaded<Item>[] | undefined> {
  const totalBytes = arrivals.reduce((sum, { file }) => sum + file.size, 1);
  const uploads: Uploaded<Item>[] = [];
  let doneBytes = 0;
  for (const arrival of arrivals) {
    if (signal.aborted) break;
    try {
      const file = await readableOf(arrival.file);
      uploads.push({
        ...arrival,
        tags: file instanceof DecodedFile ? await tagsOf(file.source) : undefined,
        ticket: await uploadOne(file, signal, (sizeBytes) => onProgress((doneBytes += sizeBytes) / totalBytes)),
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

/** Names those that cannot be read, and leaves them out. None are left if it was cancelled. */
async function encode<Item extends Arrival>(
  uploads: readonly Uploaded<Item>[],
  treatmentOf: (item: Item) => Treatment,
): Promise<(Item & Encoded)[]> {
  const jobs = uploads.flatMap((uploaded) =>
    'ticket' in uploaded
      ? {
          ticket: uploaded.ticket,
          treatment: treatmentOf(uploaded),
          tags: { ...uploaded.tags, title: titleFor(uploaded.file.name) },
        }
      : [],
  );
  const converted = await convertStaged(`Importing ${countOf(uploads.length, 'file')}`, jobs);
  if (!converted) return [];
  const [failures, notes]: [string[], string[]] = [[], []];
  const encoded = uploads.flatMap((uploaded) => {
    const { name } = uploaded.file;
    const outcome = 'ticket' in uploaded ? converted.shift() : { failure: uploaded.failure };
    if (!outcome || 'failure' in outcome) {
      failures.push(`${name} was not imported. ${outcome?.failure}`);
      return [];
    }
    if (outcome.note) notes.push(`${name}: ${outcome.note}`);
    return [{ ...uploaded, ticket: outcome.ticket, seconds: outcome.seconds }];
  });
  remark('error', failures);
  remark('warning', notes);
  return encoded;
}

/** For an import that asks no questions. */
export async function encodeRecordings<Item extends { readonly file: File; readonly treatment: Treatment }>(
  recordings: readonly Item[],
): Promise<(Item & Arrival & Encoded)[]> {
  if (recordings.length === 0) return [];
  const arrivals = await arrivalsOf(recordings.map(({ file }) => file));
  const named = recordings.map((recording, index) => ({ ...recording, name: arrivals[index]?.name ?? '' }));
  const uploads = await upload(named, new AbortController().signal, () => undefined);
  return encode(uploads ?? [], ({ treatment }) => treatment);
}

/** Deletes any original kept for that path, or it would be taken for the original of the new file. */
export function placingImport(path: string, ticket: string, mayReplace: boolean): Operation[] {
  const original: Operation = { kind: 'delete', path: originalPathOf(path) };
  return [placing(path, ticket, mayReplace), ...(hasOwnFile(original.path) ? [original] : [])];
}

/** Converts the files, then places and wires them as one undo step. */
export async function importUploads(uploads: readonly Uploaded[], order: ImportOrder): Promise<void> {
  const { namespace, folder, treatment, mayReplace, destination } = order;
  const encoded = await encode<Arrival>(uploads, () => treatment);
  if (encoded.length === 0) return;
  const sounds = encoded.map(({ name, seconds, takeOf }): ImportedSound => ({
    name,
    id: `${namespace}:${name}`,
    seconds,
    takeOf: takeOf && `${namespace}:${takeOf}`,
  }));
  const operations = encoded.flatMap(({ name, ticket }) => placingImport(`${folder}/${name}.ogg`, ticket, mayReplace));
  const item = destination && { formatId: destination.formatId, keys: destination.keys };
  const {
    files,
    reveal = destination?.target,
    note,
  } = await (order.wire?.(sounds) ?? invoke('engine:wire-audio', { sounds, item }));
  const what = sounds.length === 1 ? sounds[0]?.id : countOf(sounds.length, 'sound');
  await applyChange({ title: `Import ${what}`, files: [...operations, ...files], reveal });
  offerUndo(`Imported ${what}${destination ? ` into ${destination.label}` : ''}.${note ? ` ${note}` : ''}`);
}
