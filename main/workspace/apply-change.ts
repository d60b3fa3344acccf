import { readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { GameView } from '#shared/pack/container/game-view.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { removeFile, removeTree } from '../system/disk.ts';
import { DeletedFiles } from './deleted-files.ts';
import { FolderEditor } from './folder-editor.ts';
import { fileInside } from './inside-pack.ts';
import { realPathOf } from './pack-source.ts';
import { isRunning } from './scratch.ts';
import { StepJournal } from './step-journal.ts';
import { StepWriter } from './step-writer.ts';
import { storedNameOf } from './versioned-file.ts';

/** Call it before long work, to refuse an archive early. Returns the folder's real path. */
export function requirePackFolder(packPath: string): string {
  const root = realPathOf(packPath);
  if (statSync(root).isDirectory()) return root;
  throw new InputError(`${packPath} is not a folder. An archive is read-only: unpack it first.`);
}

function writerFor(root: string, journalFolder: string): { editor: FolderEditor; steps: StepWriter } {
  const journal = new StepJournal(join(journalFolder, 'step.jsonl'));
  const disposal = {
    deletedFiles: new DeletedFiles(journalFolder, { fileCount: Infinity, sizeBytes: Infinity }),
    moveToTrash: async (path: string) => removeFile(path),
  };
  const editor = new FolderEditor(
    root,
    disposal,
    () => {},
    (entry) => journal.note(entry),
  );
  return { editor, steps: new StepWriter(editor, journal) };
}

/** Throws if it rolled anything back, because the caller's change was worked out from the half-written pack. */
function takeBackKilledCommands(root: string, journalPrefix: string): void {
  const warnings: string[] = [];
  for (const name of readdirSync(tmpdir())) {
    if (!name.startsWith(journalPrefix) || isRunning(Number(name.slice(journalPrefix.length)))) continue;
    writerFor(root, join(tmpdir(), name)).steps.recover((warning) => warnings.push(warning));
    removeTree(join(tmpdir(), name));
  }
  if (warnings.length > 0) throw new InputError([...warnings, 'Run the command again.'].join(' '));
}

function ownFile(stack: PackStack, path: string): PackFile {
  const file = stack.own.files.get(path);
  if (!file) throw new InputError(`The pack has no file ${path}.`);
  return file;
}

async function write(
  root: string,
  editor: FolderEditor,
  change: FileChange,
  before: PackStack,
  after: PackStack,
): Promise<void> {
  const { path } = change;
  if (change.kind === 'move') return editor.move(path, change.to);
  if (change.kind === 'copy') {
    // An earlier part of the step may have moved the source.
    const onDisk = change.from.basePack === undefined ? fileInside(root, change.from.path) : undefined;
    return editor.create(path, (onDisk ?? ownFile(after, path)).read());
  }
  if (change.kind === 'delete') return void (await editor.delete(path));
  const saved = change.kind === 'create' ? undefined : contentOf(ownFile(before, path));
  if (editor.save({ path, content: contentOf(ownFile(after, path)), saved }).status === 'conflict')
    throw new InputError(saved ? `Another program changed ${path}, so nothing was done.` : `${path} already exists.`);
}

/**
 * Writes a change to a pack folder, all of it or none. Other bytes and each file's encoding stay as they are.
 * `stack` is what the change was worked out from. `newFiles`, such as imported audio, are written first in the same
 * step, and replace what is at their paths.
 */
export async function applyChangeToFolder(
  packPath: string,
  stack: PackStack,
  { files }: Pick<Change, 'files'>,
  newFiles: readonly PackFile[] = [],
): Promise<void> {
  const root = requirePackFolder(packPath);
  const journalPrefix = `soundpack-studio-step-${storedNameOf(root)}-`;
  takeBackKilledCommands(root, journalPrefix);
  const journalFolder = join(tmpdir(), `${journalPrefix}${process.pid}`);
  const { editor, steps } = writerFor(root, journalFolder);
  // Every state is worked out before the first write, while the files can still be read where they were.
  let state = stack instanceof GameView ? stack.source : stack;
  const writes = files.map((change) => ({ change, before: state, after: (state = changedStack(state, [change])) }));
  try {
    await steps.write(async () => {
      for (const file of newFiles) editor[fileInside(root, file.path) ? 'replace' : 'create'](file.path, file.read());
      for (const { change, before, after } of writes) await write(root, editor, change, before, after);
    });
  } finally {
    removeTree(journalFolder);
  }
}
