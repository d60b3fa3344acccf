import { InputError } from './input-error.ts';
import { sizeInWords } from './words.ts';

/** All that the studio refuses for its size, each far above any real pack. docs/limits.md states them. */
export const LIMITS = {
  /** Of a file that is parsed or edited. */
  textFileBytes: 10_000_000,
  /** Of any file that is read, such as audio. */
  fileBytes: 500_000_000,
  /** In JSON, SNBT and NBT. Far below what would overflow the stack of anything that walks the tree. */
  nestingLevels: 200,
  /** In one JSON file or chunk. Each takes far more memory than its text. */
  valueCount: 500_000,
  /** Of a recording that the window decodes whole: an M4A, or one that it splits. */
  windowLossyBytes: 30_000_000,
  windowLosslessBytes: 200_000_000,
  /** Files and folders of one pack. */
  entryCount: 200_000,
  /** Of all that one archive holds. */
  unpackedBytes: 4_000_000_000,
  /** The different sounds, levels included, that one event gets through its references. */
  referencedSoundCount: 2000,
  /** For one match of a regular expression from a pack. */
  patternSeconds: 2,
  /** Along each edge of an imported build. */
  sceneEdgeBlocks: 512,
  /** Of one chunk of a save, or one of its `.dat` files, packed or unpacked. */
  chunkBytes: 32_000_000,
  /** Of one sound map. */
  mapCellCount: 1_000_000,
  /** Of one simulation or rendering. */
  simulatedSeconds: 86_400,
} as const;

/** `subject` starts the sentence. */
export function requireSizeWithin(limitBytes: number, sizeBytes: number, subject: string): void {
  if (sizeBytes <= limitBytes) return;
  const [size, limit] = [sizeInWords(sizeBytes), sizeInWords(limitBytes)];
  const sizes = `${size === limit ? `${sizeBytes.toLocaleString('en')} bytes` : size}, where the limit is ${limit}`;
  throw new InputError(`${subject} is too large for the studio: ${sizes}.`);
}

export function requireEntryCountWithin(count: number, subject: string): void {
  if (count <= LIMITS.entryCount) return;
  const limit = LIMITS.entryCount.toLocaleString('en');
  throw new InputError(
    `${subject} holds more than ${limit} files and folders, which is the studio's limit for a pack.`,
  );
}
