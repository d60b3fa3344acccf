import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { isSameData } from '#shared/basics/same-data.ts';
import { fingerprintOf, fingerprintSchema, matchesFolder } from './pack-fingerprint.ts';
import type { PackSource } from './pack-source.ts';
import type { Settings } from './settings.ts';
import { storedNameOf, VersionedFile, type Warn } from './versioned-file.ts';

const knownPack = z.object({
  key: z.string(),
  /** Where it was last opened. */
  path: z.string(),
  fingerprint: fingerprintSchema,
  /** It took another pack's path, and the author has not said yet whether it is that pack. */
  formerKey: z.string().optional(),
});
const listSchema = z.object({ version: z.literal(1), packs: z.array(knownPack) });

type KnownPack = z.output<typeof knownPack>;

const fingerprintNow = ({ path, pack }: PackSource): KnownPack['fingerprint'] =>
  fingerprintOf(path, [...pack.files.keys()].sort());

/**
 * Gives each pack the key under which its edits, history, settings, tabs and game copy are stored. The key follows a
 * pack that is moved, and is not passed on with its path. The first pack at a path has that path as its key.
 */
export class KnownPacks {
  private readonly file: VersionedFile<z.output<typeof listSchema>>;
  /** The latest to be opened first. */
  private packs: readonly KnownPack[];

  constructor(
    private readonly dataFolder: string,
    private readonly settings: Settings,
    warn: Warn,
  ) {
    this.file = new VersionedFile(join(dataFolder, 'packs.json'), listSchema, 'the list of your packs', warn);
    this.packs = this.file.read()?.packs ?? [];
  }

  keyOf(source: PackSource): string {
    const { path } = source;
    // An archive holds no edits, and a new export in its place should keep its base packs.
    if (source.isArchive) return this.firstKeyAt(path);
    const [here, elsewhere] = [
      this.packs.filter((pack) => pack.path === path),
      this.packs.filter((pack) => pack.path !== path),
    ];
    const same =
      here.find(({ fingerprint }) => matchesFolder(fingerprint, path)) ??
      // One that still lies where it was has been copied, not moved.
      elsewhere.find((pack) => matchesFolder(pack.fingerprint, path) && !matchesFolder(pack.fingerprint, pack.path));
    const firstKey = same?.key ?? this.firstKeyAt(path);
    const isTaken = !same && (here.length > 0 || this.find(firstKey) !== undefined);
    const key = isTaken ? randomUUID() : firstKey;
    this.put({ key, path, fingerprint: fingerprintNow(source), formerKey: same ? same.formerKey : here[0]?.key });
    return key;
  }

  /** For a folder that the studio has just made, and which therefore inherits nothing. Returns its key. */
  addNew(folder: string): string {
    const [key, path] = [randomUUID(), realpathSync.native(folder)];
    this.put({ key, path, fingerprint: fingerprintOf(path, []) });
    return key;
  }

  /** False once another pack lies in the folder of this one. */
  isInPlace(key: string): boolean {
    const pack = this.find(key);
    return !pack || !existsSync(pack.path) || matchesFolder(pack.fingerprint, pack.path);
  }

  /** After its files changed. */
  refresh(key: string, source: PackSource): void {
    const pack = this.find(key);
    if (!pack || !matchesFolder(pack.fingerprint, source.path)) return;
    const fingerprint = fingerprintNow(source);
    if (!isSameData(fingerprint, pack.fingerprint)) this.put({ ...pack, fingerprint });
  }

  /** The pack that had this one's path and has not turned up elsewhere, while the author has yet to decide. */
  formerKeyOf(key: string): string | undefined {
    const pack = this.find(key);
    return this.packs.find((other) => other.key === pack?.formerKey && other.path === pack.path)?.key;
  }

  /** If it is the former pack, it uses that pack's key from the next time that it is opened. */
  decide(key: string, isFormerPack: boolean): void {
    const [pack, formerKey] = [this.find(key), this.formerKeyOf(key)];
    if (!pack || formerKey === undefined) return;
    this.packs = this.packs.filter((other) => other !== pack);
    this.put({ ...pack, key: isFormerPack ? formerKey : key, formerKey: undefined });
  }

  private find(key: string): KnownPack | undefined {
    return this.packs.find((pack) => pack.key === key);
  }

  private put(pack: KnownPack): void {
    this.packs = [pack, ...this.packs.filter(({ key }) => key !== pack.key)];
    this.file.write({ version: 1, packs: [...this.packs] });
  }

  /** Version 0.1 stored a pack under its path as it was typed, which on Windows may differ in case or drive. */
  private firstKeyAt(path: string): string {
    const { recentPaths, packs } = this.settings.values;
    const nameOf = (spelling: string): string => basename(spelling).toLowerCase();
    const spellings = [...recentPaths, ...Object.keys(packs)].filter(
      (other) => nameOf(other) === nameOf(path) && existsSync(other) && realpathSync.native(other) === path,
    );
    const hasEdits = (key: string): boolean =>
      existsSync(join(this.dataFolder, 'recovery', `${storedNameOf(key)}.json`));
    return [...spellings, path].find(hasEdits) ?? spellings[0] ?? path;
  }
}
