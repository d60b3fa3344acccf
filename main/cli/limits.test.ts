import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '#shared/basics/limits.ts';
import { SCENE_LIMITS } from '#shared/world/scene/section.ts';
import { bundleInto } from '../testing/bundle.ts';
import { tempFolder, zipOf } from '../testing/folders.ts';
import { REGION, SMALL_PACK, TONE } from '../testing/studio.ts';

const HEAP_CAP_MB = 200;
/** For buffers too, which lie outside the heap. Only Linux enforces it. */
const DATA_CAP_KB = 500_000;

const bundleFolder = mkdtempSync(join(tmpdir(), 'soundpack-cli-'));
afterAll(() => rmSync(bundleFolder, { recursive: true }));
const cli = bundleInto(bundleFolder, 'cli/index.ts');

function runCapped(...args: string[]) {
  const node = [process.execPath, `--max-old-space-size=${HEAP_CAP_MB}`, cli, ...args];
  const cap = process.platform === 'linux' ? ['sh', '-c', `ulimit -d ${DATA_CAP_KB}; exec "$@"`, 'sh'] : [];
  const [program, ...rest] = [...cap, ...node];
  const { status, stdout, stderr } = spawnSync(program, rest, { encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

const packWith = (path: string, content: unknown) => tempFolder({ ...SMALL_PACK, [path]: content });

/** Sparse, so that it takes no room on the disk. */
function packWithFileOf(path: string, sizeBytes: number) {
  const folder = tempFolder(SMALL_PACK);
  truncateSync(join(folder, path), sizeBytes);
  return folder;
}

/** A zip whose directory declares these sizes. */
function zipDeclaring(sizesByPath: Record<string, number>, files = {}) {
  const zip = Buffer.from(zipOf({ ...SMALL_PACK, ...files }));
  const [nameOffset, sizeOffset] = [46, 24];
  for (const [path, sizeBytes] of Object.entries(sizesByPath)) {
    zip.writeUInt32LE(sizeBytes, zip.lastIndexOf(path) - nameOffset + sizeOffset);
  }
  return join(tempFolder({ 'pack.zip': zip }), 'pack.zip');
}

/** Only the records at the end of a Zip64 archive, which hold the count. */
function zipCounting(entryCount: number) {
  const zip = Buffer.alloc(98);
  zip.write('PK\x06\x06', 0, 'latin1');
  zip.writeBigUInt64LE(BigInt(entryCount), 32);
  zip.write('PK\x06\x07', 56, 'latin1');
  zip.write('PK\x05\x06', 76, 'latin1');
  zip.writeUInt16LE(0xff_ff, 86);
  return join(tempFolder({ 'pack.zip': zip }), 'pack.zip');
}

const simulating = (scenario: unknown) => [
  'simulate',
  tempFolder(SMALL_PACK),
  '--scenario',
  join(tempFolder({ s: scenario }), 's'),
];

const sceneWith = (boxes: unknown[]) => ({ scene: { palette: { a: {} }, boxes } });

test.each<[string, () => string[], number, string]>([
  ['a huge text file', () => ['check', packWithFileOf(REGION, 2e9)], 1, '2.0 GB, where the limit is 10.0 MB'],
  ['a huge pack.mcmeta', () => ['check', packWithFileOf('pack.mcmeta', 2e9)], 1, 'where the limit is 10.0 MB'],
  ['a huge sound', () => ['check', packWithFileOf(TONE, 2e9)], 1, 'where the limit is 500.0 MB'],
  ['deep nesting', () => ['check', packWith(REGION, '['.repeat(5e6))], 1, 'at most 200 levels'],
  ['too many values', () => ['check', packWith(REGION, `[${'0,'.repeat(4e6)}0]`)], 1, 'at most 500,000 values'],
  ['too many entries', () => ['check', zipCounting(LIMITS.entryCount + 1)], 2, 'more than 200,000 files'],
  ['a zip bomb', () => ['check', zipDeclaring({ [REGION]: 3e9, [TONE]: 3e9 })], 2, 'where the limit is 4.0 GB'],
  ['a huge entry', () => ['check', zipDeclaring({ [TONE]: 3e9 })], 1, 'where the limit is 500.0 MB'],
  [
    'an entry that understates its size',
    () => ['check', zipDeclaring({ [REGION]: 9 }, { [REGION]: ' '.repeat(2e7) })],
    1,
    'the archive is damaged',
  ],
  [
    'a huge scenario',
    () => ['simulate', tempFolder(SMALL_PACK), '--scenario', join(packWithFileOf(REGION, 2e9), REGION)],
    2,
    'where the limit is 10.0 MB',
  ],
  ['an endless journey', () => simulating({ journey: [{ at: 1e12 }] }), 2, 'at most 86,400'],
  ['an endless scene', () => simulating({ scene: { minY: -1e9 } }), 2, 'minY'],
  [
    'too many boxes',
    () => simulating(sceneWith(Array(SCENE_LIMITS.boxes + 1).fill({ block: 'a' }))),
    2,
    'at most 20,000',
  ],
  [
    'too many cells',
    () => simulating(sceneWith([{ x: [0, 9999], y: [0, 255], z: [0, 9999], blocks: ['a'], runs: '' }])),
    2,
    `${SCENE_LIMITS.mixedCells} cells in all`,
  ],
  [
    'too many kinds of block',
    () => simulating({ scene: { palette: { ...Array(SCENE_LIMITS.paletteBlocks + 1).fill({}) } } }),
    2,
    'more than 4000 blocks',
  ],
  [
    'an endless rendering',
    () => ['render', ...simulating({}).slice(1), '--seconds', '1e9', '-o', join(tempFolder(), 'mix.wav')],
    2,
    'at most 21600',
  ],
])('%s is refused clearly under a memory cap', (_, makeArguments, status, cause) => {
  const outcome = runCapped(...makeArguments());
  expect(outcome).toEqual({ status, output: expect.stringContaining(cause) });
  expect(outcome.output).not.toMatch(/^\s+at /m);
});

test('pack text cannot steer the terminal', () => {
  const { output } = runCapped('check', packWith(REGION, { '\u001b[2J\u0007\u202e': 1 }));
  expect(output).toContain(String.raw`\u001b[2J\u0007\u202e`);
  expect(output).toMatch(/^[\P{C}\n]*$/u);
});
