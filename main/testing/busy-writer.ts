import fs, { existsSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '#shared/basics/input-error.ts';
import { exportPack } from '../export/export-pack.ts';
import { DeletedFiles } from '../workspace/deleted-files.ts';
import { FolderEditor } from '../workspace/folder-editor.ts';
import { openPack } from '../workspace/open-pack.ts';
import { StepJournal } from '../workspace/step-journal.ts';
import { StepWriter } from '../workspace/step-writer.ts';

// A process that does one kind of writing over and over, until it is killed or fails.

const [work, root, zipPath, journalPath, haltingRename] = process.argv.slice(2);
const disposal = { deletedFiles: new DeletedFiles(root), moveToTrash: async () => {} };
const journal = new StepJournal(journalPath);
const editor = new FolderEditor(
  root,
  disposal,
  () => {},
  (entry) => journal.note(entry),
);
const steps = new StepWriter(editor, journal);

/** Turns a file of one letter into a file of the other. */
function save(path: string) {
  const text = readFileSync(join(root, path), 'utf8');
  const other = (text.startsWith('a') ? 'b' : 'a').repeat(text.length);
  editor.save({ path, content: { text: other, encoding: 'utf-8' }, saved: { text, encoding: 'utf-8' } });
}

const WORK = {
  save: () => steps.write(async () => save('one.txt')),
  rename: () =>
    steps.write(async () => {
      const [from, to] = existsSync(join(root, 'old.ogg')) ? ['old.ogg', 'sub/new.ogg'] : ['sub/new.ogg', 'old.ogg'];
      editor.move(from, to);
      for (const path of ['one.txt', 'two.txt']) save(path);
    }),
  export: async () => exportPack({ pack: await openPack(root), outputPath: zipPath }),
};

/** Stops for good just before the rename of that number, so that a kill is sure to land inside a write. */
function haltAtRename(number: number) {
  const { renameSync } = fs;
  let count = 0;
  fs.renameSync = (from, to) => {
    if (++count < number) return renameSync(from, to);
    writeSync(1, 'halted');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
}

async function main() {
  if (haltingRename) haltAtRename(Number(haltingRename));
  else writeSync(1, 'started');
  for (;;) await WORK[work]();
}

main().catch((error) => writeSync(2, messageOf(error)));
