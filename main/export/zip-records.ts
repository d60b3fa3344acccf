// The records of a zip. They hold no time, owner or permissions, so equal files give equal bytes everywhere.

export interface ZipEntry {
  readonly name: Buffer;
  readonly isDeflated: boolean;
  readonly headerOffset: number;
  readonly crc: number;
  readonly sizeBytes: number;
  readonly packedBytes: number;
}

/** The largest size or offset that a record holds. */
export const MAX_ZIP_BYTES = 0xff_ff_ff_fe;
const MAX_PLAIN_COUNT = 0xff_ff;
const ZIP_VERSION = 20;
const ZIP64_VERSION = 45;
const UTF8_NAMES = 0x8_00;
const DEFLATE = 8;
/** 1 February 1980: the earliest days that a zip can state fall before its epoch in some time zones. */
const FIXED_DATE = (2 << 5) | 1;

type Field = readonly [widthBytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Buffer {
  const buffer = Buffer.alloc(fields.reduce((sum, [widthBytes]) => sum + widthBytes, 0));
  let offset = 0;
  for (const [widthBytes, value] of fields) {
    buffer.writeUIntLE(value, offset, Math.min(widthBytes, 6));
    offset += widthBytes;
  }
  return buffer;
}

function commonFields({ name, isDeflated, crc, packedBytes, sizeBytes }: ZipEntry): Field[] {
  const [method, time, extraBytes] = [isDeflated ? DEFLATE : 0, 0, 0];
  return [
    [2, ZIP_VERSION],
    [2, UTF8_NAMES],
    [2, method],
    [2, time],
    [2, FIXED_DATE],
    [4, crc],
    [4, packedBytes],
    [4, sizeBytes],
    [2, name.length],
    [2, extraBytes],
  ];
}

export function localHeader(entry: ZipEntry): Buffer {
  return Buffer.concat([record([4, 0x04_03_4b_50], ...commonFields(entry)), entry.name]);
}

export function directoryHeader(entry: ZipEntry): Buffer {
  // No comment, disk number or attributes.
  const blanks: Field[] = [
    [2, 0],
    [2, 0],
    [2, 0],
    [4, 0],
  ];
  const fields = record([4, 0x02_01_4b_50], [2, ZIP_VERSION], ...commonFields(entry), ...blanks, [
    4,
    entry.headerOffset,
  ]);
  return Buffer.concat([fields, entry.name]);
}

export function directoryEnd(count: number, startByte: number, sizeBytes: number): Buffer {
  const plainCount = Math.min(count, MAX_PLAIN_COUNT);
  const end = record(
    [4, 0x06_05_4b_50],
    [4, 0],
    [2, plainCount],
    [2, plainCount],
    [4, sizeBytes],
    [4, startByte],
    [2, 0],
  );
  if (count < MAX_PLAIN_COUNT) return end;
  const body = record(
    [2, ZIP64_VERSION],
    [2, ZIP64_VERSION],
    [8, 0],
    [8, count],
    [8, count],
    [8, sizeBytes],
    [8, startByte],
  );
  const locator = record([4, 0x07_06_4b_50], [4, 0], [8, startByte + sizeBytes], [4, 1]);
  return Buffer.concat([record([4, 0x06_06_4b_50], [8, body.length]), body, locator, end]);
}
