import { isUtf8 } from 'node:buffer';
import { fstatSync, read } from 'node:fs';
import { open } from 'node:fs/promises';
import { inflateRawSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import {
  fromBufferPromise,
  fromRandomAccessReaderPromise,
  getFileNameLowLevel,
  RandomAccessReader,
  type Entry,
  type ZipFile,
} from 'yauzl';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS, requireEntryCountWithin, requireSizeWithin } from '#shared/basics/limits.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { errorCodeOf } from '../system/system-error.ts';
import { readByteRange } from './byte-range.ts';

const LOCAL_HEADER_BYTES = 30;
const LOCAL_HEADER_SIGNATURE = 0x04_03_4b_50;
const READ_AHEAD_BYTES = 256 * 1024;
const STORED = 0;
const DEFLATED = 8;
const UNIX_KIND_BITS = 0o170_000;
const UNIX_LINK = 0o120_000;

/** The path of an archive, or the bytes of one that lies inside another. */
export type ZipSource = string | Buffer;

export interface ZipEntry {
  /** As the archive spells it. */
  readonly name: string;
  readonly hasUtf8Name: boolean;
  readonly isLink: boolean;
  /** Why neither the studio nor the game can unpack it, as a clause. */
  readonly obstacle: string | undefined;
  readonly crc32: number;
  readonly sizeBytes: number;
  readonly packedBytes: number;
  readonly isStored: boolean;
  readonly headerStartByte: number;
}

const damage = (): Error => new Error('the archive is damaged');

function obstacleTo(entry: Entry): string | undefined {
  if (entry.isEncrypted()) return 'it is locked with a password';
  return [STORED, DEFLATED].includes(entry.compressionMethod) ? undefined : 'it is not compressed with Deflate';
}

function zipEntryOf(entry: Entry): ZipEntry {
  const { fileNameRaw, extraFields } = entry;
  // Java reads every name as UTF-8, and macOS writes it without setting the flag that says so.
  const hasUtf8Name = isUtf8(fileNameRaw);
  return {
    name: hasUtf8Name ? fileNameRaw.toString() : getFileNameLowLevel(0, fileNameRaw, extraFields, true),
    hasUtf8Name,
    isLink: ((entry.externalFileAttributes >>> 16) & UNIX_KIND_BITS) === UNIX_LINK,
    obstacle: obstacleTo(entry),
    crc32: entry.crc32,
    sizeBytes: entry.uncompressedSize,
    packedBytes: entry.compressedSize,
    isStored: entry.compressionMethod === STORED,
    headerStartByte: entry.relativeOffsetOfLocalHeader,
  };
}

/**
 * yauzl's own reader throws, where nothing can catch it, at an offset that no file can have. It also goes to the disk
 * twice for each entry, which for the jars of a modpack takes minutes.
 */
class ArchiveReader extends RandomAccessReader {
  private ahead = { startByte: 0, bytes: Buffer.alloc(0) };

  constructor(
    private readonly descriptor: number,
    private readonly sizeBytes: number,
  ) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null) => void,
  ): void {
    if (position + length > this.sizeBytes) return void setImmediate(done, damage());
    const { startByte, bytes } = this.ahead;
    if (position >= startByte && position + length <= startByte + bytes.length) {
      bytes.copy(buffer, offset, position - startByte, position - startByte + length);
      return process.nextTick(done, null);
    }
    const fresh = Buffer.allocUnsafe(Math.min(Math.max(length, READ_AHEAD_BYTES), this.sizeBytes - position));
    read(this.descriptor, fresh, 0, fresh.length, position, (error, byteCount) => {
      if (error || byteCount < length) return done(error ?? damage());
      this.ahead = { startByte: position, bytes: fresh.subarray(0, byteCount) };
      this.read(buffer, offset, length, position, done);
    });
  }
}

async function entriesOf(archive: ZipFile, name: string): Promise<ZipEntry[]> {
  requireEntryCountWithin(archive.entryCount, name);
  const entries: ZipEntry[] = [];
  for await (const entry of archive.eachEntry()) entries.push(zipEntryOf(entry));
  return entries;
}

async function readDirectory(source: ZipSource, name: string): Promise<ZipEntry[]> {
  const options = { decodeStrings: false };
  if (typeof source !== 'string') return entriesOf(await fromBufferPromise(source, options), name);
  const file = await open(source);
  try {
    const { size } = fstatSync(file.fd);
    return await entriesOf(await fromRandomAccessReaderPromise(new ArchiveReader(file.fd, size), size, options), name);
  } finally {
    await file.close();
  }
}

/** The system's errors have a code. Any other of yauzl's is about the archive's own bytes. */
function asArchiveError(error: unknown): never {
  if (error instanceof InputError || errorCodeOf(error) !== undefined) throw error;
  throw new Error('it is not a zip archive, or it is damaged or only partly downloaded', { cause: error });
}

/** Unpacks nothing, so an archive past a limit is refused at once. */
export async function listZipEntries(source: ZipSource, name: string): Promise<ZipEntry[]> {
  const entries = await readDirectory(source, name).catch(asArchiveError);
  const unpackedBytes = entries.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  requireSizeWithin(LIMITS.unpackedBytes, unpackedBytes, `Unpacked, ${name}`);
  return entries;
}

const bytesAt = (source: ZipSource, startByte: number, endByte: number): Buffer =>
  typeof source === 'string'
    ? readByteRange(source, startByte, endByte)
    : Buffer.from(source.subarray(startByte, endByte));

function dataStartOf(source: ZipSource, { headerStartByte }: ZipEntry): number {
  if (!Number.isSafeInteger(headerStartByte + LOCAL_HEADER_BYTES)) throw damage();
  const header = bytesAt(source, headerStartByte, headerStartByte + LOCAL_HEADER_BYTES);
  if (header.length < LOCAL_HEADER_BYTES || header.readUInt32LE(0) !== LOCAL_HEADER_SIGNATURE) throw damage();
  return headerStartByte + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
}

/** Never gives more than the entry declares, whatever its data holds. */
function inflate(source: ZipSource, entry: ZipEntry): Buffer {
  const startByte = dataStartOf(source, entry);
  requireSizeWithin(LIMITS.fileBytes, entry.packedBytes, entry.name);
  const packed = bytesAt(source, startByte, startByte + entry.packedBytes);
  let bytes: Buffer;
  try {
    // With one chunk for all of it, nothing is copied and so nothing is held twice.
    bytes = inflateRawSync(packed, { maxOutputLength: entry.sizeBytes + 1, chunkSize: entry.sizeBytes + 64 });
  } catch {
    throw damage();
  }
  if (bytes.length !== entry.sizeBytes) throw damage();
  return bytes;
}

const MAX_INFLATED_BYTES = 96 * 1024 * 1024;

/** A long track is read a part at a time, and several play at once. One that is larger than the cache is kept alone. */
const inflated = new LRUCache<ZipEntry, Buffer, { source: ZipSource }>({
  maxSize: MAX_INFLATED_BYTES,
  sizeCalculation: ({ length }) => clamp(length, 1, MAX_INFLATED_BYTES),
  memoMethod: (entry, _stale, { context }) => inflate(context.source, entry),
});

/** yauzl reads only through streams, and loaders are synchronous. */
export function readZipEntry(source: ZipSource, entry: ZipEntry, startByte: number, endByte: number): Uint8Array {
  if (entry.obstacle) throw new Error(entry.obstacle);
  requireSizeWithin(LIMITS.fileBytes, entry.sizeBytes, entry.name);
  if (entry.isStored) {
    const dataStart = dataStartOf(source, entry);
    return bytesAt(source, dataStart + startByte, dataStart + endByte);
  }
  if (startByte === 0 && endByte === entry.sizeBytes) return inflate(source, entry);
  // A copy, so that whoever keeps a header does not keep the whole file.
  return Buffer.from(inflated.memo(entry, { context: { source } }).subarray(startByte, endByte));
}
