import type { FileHandle } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { Deflate } from 'fflate';
import { InputError } from '#shared/basics/input-error.ts';
import { directoryEnd, directoryHeader, localHeader, MAX_ZIP_BYTES, type ZipEntry } from './zip-records.ts';

function* deflated(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  // Not zlib, whose output differs between processors and releases of Node.
  const deflate = new Deflate((packed) => ready.push(packed));
  for (const chunk of chunks) {
    deflate.push(chunk);
    yield* ready.splice(0);
  }
  deflate.push(new Uint8Array(), true);
  yield* ready;
}

/**
 * Streams files into a zip. Streaming zip libraries put each size after its data, which Java's `ZipInputStream` refuses
 * for stored files; this goes back and fills in the header.
 */
export class ZipWriter {
  private readonly entries: ZipEntry[] = [];
  private position = 0;

  constructor(private readonly output: FileHandle) {}

  async add(path: string, chunks: Iterable<Uint8Array>, isDeflated: boolean): Promise<void> {
    const entry = {
      name: Buffer.from(path),
      isDeflated,
      headerOffset: this.position,
      crc: 0,
      sizeBytes: 0,
      packedBytes: 0,
    };
    function* measured(): Iterable<Uint8Array> {
      for (const chunk of chunks) {
        entry.crc = crc32(chunk, entry.crc);
        entry.sizeBytes += chunk.length;
        yield chunk;
      }
    }
    this.position += localHeader(entry).length;
    for (const packed of isDeflated ? deflated(measured()) : measured()) {
      entry.packedBytes += packed.length;
      await this.append(packed);
    }
    requireWithinLimit(entry.sizeBytes);
    await this.writeAt(entry.headerOffset, localHeader(entry));
    this.entries.push(entry);
  }

  /** Returns the size of the whole zip in bytes. */
  async finish(): Promise<number> {
    const directory = Buffer.concat(this.entries.map(directoryHeader));
    await this.append(Buffer.concat([directory, directoryEnd(this.entries.length, this.position, directory.length)]));
    return this.position;
  }

  private async append(bytes: Uint8Array): Promise<void> {
    requireWithinLimit(this.position + bytes.length);
    await this.writeAt(this.position, bytes);
    this.position += bytes.length;
  }

  private async writeAt(position: number, bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length;)
      done += (await this.output.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}

function requireWithinLimit(sizeBytes: number): void {
  if (sizeBytes > MAX_ZIP_BYTES)
    throw new InputError('The pack is larger than 4 GB, the most that the studio exports.');
}
