import { inflateRawSync } from 'node:zlib';
import { open, type Entry } from 'yauzl';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { readByteRange } from './byte-range.ts';
import { failureTo } from './system-error.ts';

const LOCAL_HEADER_BYTES = 30;
const STORED = 0;

function listEntries(archivePath: string): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    open(archivePath, (error, archive) => {
      if (error) return reject(error);
      const entries: Entry[] = [];
      archive.on('entry', (entry: Entry) => entries.push(entry));
      archive.on('end', () => resolve(entries));
      archive.on('error', reject);
    });
  });
}

/** yauzl reads only through streams, and loaders are synchronous. */
function readEntry(archivePath: string, entry: Entry, startByte: number, endByte: number): Uint8Array {
  const headerStart = entry.relativeOffsetOfLocalHeader;
  const header = readByteRange(archivePath, headerStart, headerStart + LOCAL_HEADER_BYTES);
  const dataStart = headerStart + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (entry.compressionMethod === STORED) return readByteRange(archivePath, dataStart + startByte, dataStart + endByte);
  const compressed = readByteRange(archivePath, dataStart, dataStart + entry.compressedSize);
  return inflateRawSync(compressed, { maxOutputLength: Math.max(1, entry.uncompressedSize) }).subarray(
    startByte,
    endByte,
  );
}

export async function listZipFiles(archivePath: string, basePack?: string): Promise<PackFile[]> {
  const entries = await listEntries(archivePath);
  return entries
    .filter(({ fileName }) => !fileName.endsWith('/') && !isLitter(fileName))
    .map((entry) => ({
      path: entry.fileName,
      basePack,
      sizeBytes: entry.uncompressedSize,
      revision: `${entry.crc32}-${entry.uncompressedSize}`,
      read(startByte = 0, endByte = entry.uncompressedSize) {
        try {
          return readEntry(archivePath, entry, startByte, Math.min(endByte, entry.uncompressedSize));
        } catch (error) {
          throw failureTo(`read ${entry.fileName} from the archive`, error);
        }
      },
    }));
}
