import { accessSync, constants } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import type { Draft, SaveResult } from '#shared/ipc/files.ts';
import { decodeText, encodeText, type DecodedText } from '#shared/text/encoding.ts';
import { entryAt, makeFolder, patiently, removeFile, renamePath } from '../system/disk.ts';
import { attempting, failureTo } from '../system/system-error.ts';
import { writeAtomically } from './atomic-write.ts';
import type { DeletedFiles } from './deleted-files.ts';
import { removeFoldersEmptiedOf } from './empty-folders.ts';
import { hashOf } from './hash.ts';
import { fileInside, pathInside } from './inside-pack.ts';
import type { JournalEntry } from './step-journal.ts';

const WRITE_BITS = 0o222;

export interface Disposal {
  readonly deletedFiles: DeletedFiles;
  moveToTrash(absolutePath: string): Promise<void>;
}

/** Whether the bytes are exactly this text. Undefined means no file, and matches only undefined. */
export function holds(bytes: Uint8Array | undefined, content: DecodedText | undefined): boolean {
  return bytes && content ? Buffer.compare(bytes, encodeText(content)) === 0 : !bytes && !content;
}

/** Every write to a pack folder. None of them destroys what the author has not seen. */
export class FolderEditor {
  private readonly pathsByTicket = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly disposal: Disposal,
    private readonly onChanged: (paths: string[]) => void,
    private readonly beforeWrite: (entry: JournalEntry) => void = () => {},
  ) {}

  save({ path, content, saved }: Draft): SaveResult {
    return attempting(`save ${path}`, () => {
      const target = pathInside(this.root, path);
      const bytes = encodeText(content);
      const onDisk = patiently(() => fileInside(this.root, path)?.read());
      if (!holds(onDisk, content)) {
        if (!holds(onDisk, saved)) return { status: 'conflict', theirs: onDisk && decodeText(onDisk) };
        requireWritable(target, path);
        this.beforeWrite({ path, hash: hashOf(bytes), earlier: saved });
        writeAtomically(target, bytes);
      }
      this.onChanged([path]);
      return { status: 'saved' };
    });
  }

  create(path: string, bytes: Uint8Array): void {
    attempting(`create ${path}`, () => {
      const target = pathInside(this.root, path);
      if (entryAt(target)) throw new InputError(`${path} already exists.`);
      this.beforeWrite({ path, hash: hashOf(bytes) });
      writeAtomically(target, bytes);
    });
    this.onChanged([path]);
  }

  /** The old content joins the deleted files. */
  replace(path: string, bytes: Uint8Array): void {
    attempting(`replace ${path}`, () => {
      const target = this.existingFile(path);
      requireWritable(target, path);
      this.beforeWrite({ path, hash: hashOf(bytes), earlier: this.disposal.deletedFiles.keep(target) });
      writeAtomically(target, bytes);
    });
    this.onChanged([path]);
  }

  move(path: string, to: string): void {
    this.rename(path, to, () => this.beforeWrite({ path, movedTo: to }));
  }

  /** Returns the ticket for `restore`. */
  async delete(path: string): Promise<string> {
    try {
      const target = this.existingFile(path);
      const ticket = this.disposal.deletedFiles.keep(target);
      this.beforeWrite({ path, earlier: ticket });
      await this.disposal.moveToTrash(target).catch(() => removeFile(target));
      removeFoldersEmptiedOf(this.root, path);
      this.pathsByTicket.set(ticket, path);
      this.onChanged([path]);
      return ticket;
    } catch (error) {
      throw failureTo(`delete ${path}`, error);
    }
  }

  restore(ticket: string): void {
    const path = this.pathsByTicket.get(ticket);
    if (path === undefined) throw new InputError('That file was not deleted from this pack.');
    attempting(`restore ${path}`, () => this.create(path, this.disposal.deletedFiles.read(ticket)));
  }

  /** Does nothing if the write never happened, or if another program has written there since. */
  takeBack(entry: JournalEntry): void {
    const { path } = entry;
    attempting(`put back ${path}`, () => {
      if ('movedTo' in entry) return fileInside(this.root, entry.movedTo) && this.rename(entry.movedTo, path);
      const { hash, earlier } = entry;
      const [target, onDisk] = [pathInside(this.root, path), fileInside(this.root, path)?.read()];
      if ((onDisk && hashOf(onDisk)) !== hash) return;
      if (typeof earlier === 'string') writeAtomically(target, this.disposal.deletedFiles.read(earlier));
      else if (earlier) writeAtomically(target, encodeText(earlier));
      else removeFile(target);
      removeFoldersEmptiedOf(this.root, path);
      this.onChanged([path]);
    });
  }

  private rename(path: string, to: string, onceChecked?: () => void): void {
    attempting(`move ${path}`, () => {
      const [source, target] = [this.existingFile(path), pathInside(this.root, to)];
      const occupant = entryAt(target);
      // Where the disk ignores case, a file collides with its own name in lowercase.
      const isSameFile = path.toLowerCase() === to.toLowerCase() && occupant?.ino === entryAt(source)?.ino;
      if (occupant && !isSameFile) throw new InputError(`${to} already exists.`);
      onceChecked?.();
      makeFolder(dirname(target));
      renamePath(source, target);
      if (isSameFile) respellFolders(source, target);
    });
    removeFoldersEmptiedOf(this.root, path);
    this.onChanged([path, to]);
  }

  private existingFile(path: string): string {
    const absolutePath = pathInside(this.root, path);
    if (!entryAt(absolutePath)?.isFile()) throw new InputError(`The pack has no file ${path}.`);
    return absolutePath;
  }
}

/** Where the disk ignores case, moving a file does nothing to the letter case of its folders. */
function respellFolders(source: string, target: string): void {
  for (let [from, to] = [dirname(source), dirname(target)]; from !== to; [from, to] = [dirname(from), dirname(to)]) {
    if (basename(from) !== basename(to) && entryAt(from)?.ino === entryAt(to)?.ino) renamePath(from, to);
  }
}

/** A rename would replace a read-only file without complaint. */
function requireWritable(absolutePath: string, path: string): void {
  const stats = entryAt(absolutePath);
  if (!stats) return;
  if ((stats.mode & WRITE_BITS) === 0) throw new InputError(`Could not save ${path}: it is read-only.`);
  accessSync(absolutePath, constants.W_OK);
}
