import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { exportPack } from '../export/export-pack.ts';
import { bundleInto } from '../testing/bundle.ts';
import { tempFolder, textsIn } from '../testing/folders.ts';
import { DeletedFiles } from './deleted-files.ts';
import { FolderEditor } from './folder-editor.ts';
import { openPack } from './open-pack.ts';
import { StepJournal } from './step-journal.ts';
import { StepWriter } from './step-writer.ts';

const KILL_COUNT = 200;
const LANE_COUNT = 2;
const MAX_DELAY_MS = 40;
/** The first rounds of kills are aimed, one at each rename. The rest come at random. */
const AIMED_ROUND_COUNT = 4;
const KINDS_OF_WORK = ['save', 'rename', 'export'];
const [A, B, AUDIO] = ['a', 'b', 's'].map((letter) => letter.repeat(300_000));
const FILES = { 'one.txt': A, 'two.txt': A, 'old.ogg': AUDIO };

const WHOLE = { 'one.txt': [A, B], 'two.txt': [A, B], 'old.ogg': [AUDIO], 'sub/new.ogg': [AUDIO] };

function expectWhole(files: [string, Uint8Array][]) {
  const ours = files.filter(([path]) => path !== 'pack.mcmeta');
  expect(ours).toHaveLength(3);
  const torn = ours.filter(([path, bytes]) => !WHOLE[path]?.includes(Buffer.from(bytes).toString()));
  expect(torn.map(([path]) => path)).toEqual([]);
}

/** As the next start of the studio does. Returns whether there was a step to take back. */
function recover(root: string, journalPath: string) {
  const editor = new FolderEditor(
    root,
    { deletedFiles: new DeletedFiles(root), moveToTrash: async () => {} },
    () => {},
  );
  const warnings: string[] = [];
  new StepWriter(editor, new StepJournal(journalPath)).recover((warning) => warnings.push(warning));
  for (const warning of warnings) expect(warning).toMatch(/has been undone\.$/);
  return warnings.length > 0;
}

/** A rename changes two.txt with each move, and nothing else does. */
const isRenameWhole = (root: string) =>
  existsSync(join(root, 'old.ogg')) === (readFileSync(join(root, 'two.txt'), 'utf8') === A);

const temporariesIn = (folder: string) => readdirSync(folder).filter((name) => name.endsWith('.studio-tmp'));

test(`${KILL_COUNT} kills during saves, renames and exports leave every step wholly old or wholly new`, async () => {
  const writer = bundleInto(tempFolder(), 'testing/busy-writer.ts');
  const caughtWriting = new Set<string>();
  let halfRenameCount = 0;

  async function killRepeatedly(lane: number) {
    const random = seededRandom(lane);
    const [root, zipFolder] = [tempFolder(FILES), tempFolder()];
    const [zipPath, journalPath] = [join(zipFolder, 'pack.zip'), join(tempFolder(), 'step.jsonl')];
    await exportPack({ pack: await openPack(root), outputPath: zipPath });
    for (let kill = 0; kill < KILL_COUNT / LANE_COUNT; kill++) {
      const work = KINDS_OF_WORK[kill % KINDS_OF_WORK.length];
      const folder = work === 'export' ? zipFolder : root;
      const leftovers = temporariesIn(folder);
      const round = Math.floor(kill / KINDS_OF_WORK.length) + 1;
      const aim = round <= AIMED_ROUND_COUNT ? [String(round)] : [];
      const child = spawn(process.execPath, [writer, work, root, zipPath, journalPath, ...aim], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const exit = once(child, 'exit');
      await once(child.stdout, 'data');
      await sleep(random() * MAX_DELAY_MS);
      child.kill('SIGKILL');
      expect(await exit).toEqual([null, 'SIGKILL']);

      if (temporariesIn(folder).some((name) => !leftovers.includes(name))) caughtWriting.add(work);
      const wasHalfDone = !isRenameWhole(root);
      if (recover(root, journalPath) && wasHalfDone) halfRenameCount++;
      expect(isRenameWhole(root)).toBe(true);
      expectWhole(Array.from((await openPack(root)).files, ([path, file]) => [path, file.read()]));
      expectWhole(Object.entries(unzipSync(readFileSync(zipPath))));
    }
  }

  await Promise.all(Array.from({ length: LANE_COUNT }, (_, lane) => killRepeatedly(lane)));
  expect([...caughtWriting].sort()).toEqual(KINDS_OF_WORK.toSorted());
  expect(halfRenameCount).toBeGreaterThan(0);
}, 600_000);

// The system stops the write part of the way through, as it does on a full disk.
test.runIf(process.platform !== 'win32').each([
  ['save', 'Could not save one.txt: the file is too large for this disk.'],
  ['export', 'pack.zip: the file is too large for this disk.'],
])('with no room left, %s fails clearly and changes nothing', (work, failure) => {
  const writer = bundleInto(tempFolder(), 'testing/busy-writer.ts');
  const [root, zipFolder] = [tempFolder(FILES), tempFolder({ 'pack.zip': 'old' })];
  const command = [process.execPath, writer, work, root, join(zipFolder, 'pack.zip'), join(tempFolder(), 'step.jsonl')];
  const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 100; exec "$@"', 'sh', ...command], { encoding: 'utf8' });
  expect(stderr).toContain(failure);
  expect([textsIn(root), textsIn(zipFolder)]).toEqual([FILES, { 'pack.zip': 'old' }]);
});
