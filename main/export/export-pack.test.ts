import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { open } from 'yauzl';
import { bytesOf } from '#shared/testing/packs.ts';
import { Arguments } from '../cli/command.ts';
import { exportCommand } from '../cli/export.ts';
import { openPack } from '../workspace/open-pack.ts';
import { exportPack } from './export-pack.ts';

const FILES = {
  'pack.mcmeta': '\ufeff{"pack": {"pack_format": 15, "description": "Inn"}}\r\n',
  'assets/inn/sounds.json': '{}',
  'assets/inn/sounds/long.ogg': randomBytes(5_000_000),
  'assets/inn/texts/empty.txt': '',
  'credits é.txt': 'door '.repeat(1_000_000),
};

let scratch: string, root: string, outputPath: string;

function write(files: Record<string, unknown>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytesOf(content));
  }
}

/** With yauzl and zlib, which share no code with the writer. */
async function readZip(path: string) {
  const zip = await promisify(open)(path, { autoClose: false });
  const entries = [];
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  );
  const files = new Map();
  for (const entry of entries) {
    const bytes = await buffer(await promisify(zip.openReadStream.bind(zip))(entry));
    expect(crc32(bytes)).toBe(entry.crc32);
    files.set(entry.fileName, { bytes, isStored: entry.compressionMethod === 0 });
  }
  zip.close();
  return files;
}

const exported = async (options = {}) => exportPack({ pack: await openPack(root), outputPath, ...options });

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'export-'));
  [root, outputPath] = [join(scratch, 'inn'), join(scratch, 'inn.zip')];
  write({ 'pack.mcmeta': FILES['pack.mcmeta'], 'assets/inn/sounds.json': '{}' });
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true });
});

test('holds every file unchanged, audio stored, and no litter', async () => {
  write({ ...FILES, '.studio/scenarios/a.json': '{}', '.git/HEAD': '', 'assets/.DS_Store': '' });
  const onProgress = vi.fn();
  const summary = await exported({ minecraft: '1.20.1', onProgress });
  const files = await readZip(outputPath);
  expect([...files.keys()]).toEqual(Object.keys(FILES));
  for (const [path, content] of Object.entries(FILES)) {
    expect(files.get(path).bytes.equals(bytesOf(content)), path).toBe(true);
    expect(files.get(path).isStored, path).toBe(path.endsWith('.ogg'));
  }
  expect(summary).toEqual({
    fileCount: 5,
    sizeBytes: readFileSync(outputPath).length,
    leftOut: [],
    reencoded: [],
    sha1: expect.stringMatching(/^[\da-f]{40}$/),
  });

  expect(onProgress).toHaveBeenLastCalledWith(1);
}, 60_000);

test('gives the same bytes whatever the time zone and the dates of the files', async () => {
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  await exported();
  const first = readFileSync(outputPath);
  vi.stubEnv('TZ', 'America/Los_Angeles');
  utimesSync(join(root, 'pack.mcmeta'), 1, 1);
  await exported();
  expect(readFileSync(outputPath)).toEqual(first);
});

test('makes a missing pack.mcmeta in the zip alone', async () => {
  rmSync(join(root, 'pack.mcmeta'));
  await exported({ minecraft: '1.21.1' });
  expect(JSON.parse((await readZip(outputPath)).get('pack.mcmeta').bytes).pack.pack_format).toBe(34);
  expect(readdirSync(root)).toEqual(['assets']);
});

test('leaves out its own output inside the pack, but not another zip of that name', async () => {
  write({ 'inn.zip': 'an extra' });
  expect((await exported({ hasAllFiles: true })).fileCount).toBe(3);
  for (const round of [1, 2])
    expect(
      (await exported({ outputPath: join(root, 'out/inn.zip'), hasAllFiles: true })).fileCount,
      `round ${round}`,
    ).toBe(3);
});

test('refuses to write over a file of the pack', async () => {
  await expect(exported({ outputPath: join(root, 'assets/inn/sounds.json') })).rejects.toThrow(/is a file of the pack/);
});

test.each([
  ['is cancelled', (controller) => controller.abort(new Error('Stopped')), /Stopped/],
  [
    'finds a file shortened',
    () => truncateSync(join(root, 'assets/inn/sounds.json')),
    /changed while it was being copied/,
  ],
])('keeps the old zip and leaves nothing behind when it %s', async (_title, interfere, message) => {
  writeFileSync(outputPath, 'old');
  const controller = new AbortController();
  await expect(exported({ signal: controller.signal, onProgress: () => interfere(controller) })).rejects.toThrow(
    message,
  );
  expect(readFileSync(outputPath, 'utf8')).toBe('old');
  expect(readdirSync(scratch)).toEqual(['inn', 'inn.zip']);
});

describe('the export command', () => {
  const run = (flags: object, pack = root) =>
    exportCommand.run(new Arguments(exportCommand, [pack], { output: outputPath, ...flags }));

  test.each([
    [{}, true],
    [{ minecraft: '1.21.8' }, false],
    [{ minecraft: '1.21.8', force: true }, true],
  ])('with %j, whether a file that only older games read is exported is %s', async (flags, isExported) => {
    write({ 'assets/inn/sounds.json': '{"door": {"replace": True}}' });
    expect((await run(flags)).hasFailed ?? false).toBe(!isExported);
    expect(readdirSync(scratch).includes('inn.zip')).toBe(isExported);
  });

  test('refuses to write over the zip that it reads', async () => {
    await run({});
    await expect(run({}, outputPath)).rejects.toThrow(/being read/);
  });
});
