import type { TextRange } from '#shared/text/text-edit.ts';
import type { PackFile } from './pack-file.ts';

/** A stretch of a file. */
export interface Location extends TextRange {
  readonly file: PackFile;
}

/** Names a file to another process. */
export interface FileAddress {
  readonly path: string;
  /** Absent for a file of the opened pack. */
  readonly basePack?: string | undefined;
}

/** A `Location` for another process. */
export interface Address extends FileAddress, TextRange {}

export function locate(file: PackFile, range: TextRange = { start: 0, end: 0 }): Location {
  return { file, start: range.start, end: range.end };
}

export function addressOf({ file, start, end }: Location): Address {
  return { path: file.path, basePack: file.basePack, start, end };
}
