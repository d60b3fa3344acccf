import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Order } from '#shared/tools/game-sounds/orders.ts';
import { treatmentFor, type MeasureLufs } from '#shared/tools/game-sounds/treatment.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { encodeRecordings, placingImport, SplitDialog } from '../audio/index.ts';
import { isChanged, type Row } from './rows.ts';
import { showGameSounds } from './store.ts';

/** Recordings that all these events are to play. */
export interface Assignment {
  readonly rows: readonly Row[];
  readonly files: readonly File[];
}

const idsOf = (rows: readonly Row[]): string[] => rows.map(({ id }) => id);
const nameOf = (rows: readonly Row[]): string =>
  rows.length === 1 && rows[0] ? rows[0].title : countOf(rows.length, 'sound');

export const measureLufs: MeasureLufs = async (address) => {
  const { outcome } = await invoke('audio:measure', address);
  return 'failure' in outcome ? undefined : (outcome.loudnessLufs ?? undefined);
};

let lastStep: Promise<unknown> = Promise.resolve();

/** `tickets` are those of the orders' takes, in order. */
function carryOut(title: string, orders: Order[], tickets: readonly string[] = []): Promise<void> {
  // Each plan must see the text that the step before it left, however quickly the drops follow each other.
  const step = lastStep.then(async () => {
    const { takePaths, files } = await invoke('engine:plan-game-sounds', { orders });
    const placings = takePaths.flat().flatMap((path, index) => placingImport(path, tickets[index] ?? '', true));
    const operations = [...placings, ...files];
    if (operations.length > 0) await applyChange({ title, files: operations, show: showGameSounds });
  });
  lastStep = step.catch(() => undefined);
  return step;
}

/** One undo step. A recording that cannot be read is reported, and the rest are imported. */
export async function giveTakes(kind: 'replace' | 'add', assignments: readonly Assignment[]): Promise<void> {
  if (useSession.getState().workspace?.isReadOnly)
    throw new InputError('An archive cannot take new audio. Copy it to a folder first.');
  const treatments = await Promise.all(assignments.map(({ rows }) => treatmentFor(rows, measureLufs)));
  const recordings = assignments.flatMap(({ files }, index) =>
    files.map((file) => ({ file, index, treatment: treatments[index] ?? {} })),
  );
  const encoded = await encodeRecordings(recordings);
  const done = assignments
    .map(({ rows }, index) => ({ rows, takes: encoded.filter((take) => take.index === index) }))
    .filter(({ takes }) => takes.length > 0);
  if (done.length === 0) return;
  const orders = done.map(({ rows, takes }): Order => ({
    kind,
    events: idsOf(rows),
    takes: takes.map(({ name, seconds }) => ({ name, seconds })),
  }));
  const [what, takes] = [nameOf(done.flatMap(({ rows }) => rows)), countOf(encoded.length, 'take')];
  await carryOut(
    kind === 'add' ? `Add takes to ${what}` : `Replace ${what}`,
    orders,
    encoded.map(({ ticket }) => ticket),
  );
  offerUndo(kind === 'add' ? `Added ${takes} to ${what}.` : `Replaced ${what} with ${takes}.`);
}

export function splitAndReplace(rows: readonly Row[], file: File): void {
  const replace = (files: File[]): void => {
    closeDialog();
    reportFailure(giveTakes('replace', [{ rows, files }]));
  };
  showDialog(<SplitDialog file={file} onSplit={replace} onCancel={closeDialog} />);
}

export async function shareTakes(from: Row, rows: readonly Row[]): Promise<void> {
  await carryOut(`Replace ${nameOf(rows)}`, [{ kind: 'share', events: idsOf(rows), from: from.id }]);
  offerUndo(`Replaced ${nameOf(rows)} with the takes of ${from.title}.`);
}

export async function mute(selection: readonly Row[]): Promise<void> {
  const rows = selection.filter(({ state }) => state !== 'muted');
  if (rows.length === 0) return;
  await carryOut(`Mute ${nameOf(rows)}`, [{ kind: 'mute', events: idsOf(rows) }]);
  offerUndo(`Muted ${nameOf(rows)}.`);
}

export async function restore(selection: readonly Row[]): Promise<void> {
  const rows = selection.filter(isChanged);
  if (rows.length === 0) return;
  await carryOut(`Restore ${nameOf(rows)}`, [{ kind: 'restore', events: idsOf(rows) }]);
  const deletesFiles = rows.some(({ definition }) => !definition);
  offerUndo(
    `Restored ${nameOf(rows)}.${deletesFiles ? " The pack's files at the game's paths are in the trash." : ''}`,
  );
}

export const setVolume = (rows: readonly Row[], volume: number): Promise<void> =>
  carryOut(`Set the volume of ${nameOf(rows)}`, [{ kind: 'volume', events: idsOf(rows), volume }]);
