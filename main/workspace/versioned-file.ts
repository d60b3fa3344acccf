import { existsSync, readFileSync } from 'node:fs';
import type * as z from 'zod';
import { messageOf } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { patiently, removeFile, renamePath } from '../system/disk.ts';
import { failureTo } from '../system/system-error.ts';
import { writeAtomically } from './atomic-write.ts';
import { hashOf } from './hash.ts';

/** Tells the user of something that went wrong while nobody was waiting for an answer. */
export type Warn = (message: string) => void;

/** What the studio's own files about a pack are called. */
export const storedNameOf = (packKey: string): string => hashOf(packKey).slice(0, 32);

/** A JSON file of the studio's own. Trouble with it is reported, and never stops the work in hand. */
export class VersionedFile<Value extends { readonly version: number }> {
  private isFailing = false;
  private isSpared = false;

  /** `subject` completes a sentence: "your settings". */
  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<Value>,
    private readonly subject: string,
    private readonly warn: Warn,
  ) {}

  /** It is there but could not be opened. It may well be whole, so it is neither replaced nor removed. */
  get isUnread(): boolean {
    return this.isSpared;
  }

  /** Undefined if there is none. One that is damaged, or of an unknown version, is set aside. */
  read(): Value | undefined {
    const text = this.readText();
    if (text === undefined) return undefined;
    try {
      return this.schema.parse(JSON.parse(text));
    } catch {
      const asidePath = unusedName(`${this.path}.damaged`, existsSync);
      this.attempt(`read ${this.subject}`, () => {
        renamePath(this.path, asidePath);
        this.warn(
          `Could not read ${this.subject}: the file is damaged or from a newer version. It is now ${asidePath}.`,
        );
      });
      return undefined;
    }
  }

  /** Returns whether it worked, as does `remove`. */
  write(value: Value): boolean {
    return this.attempt(`store ${this.subject}`, () =>
      writeAtomically(this.path, `${JSON.stringify(value, null, 2)}\n`),
    );
  }

  remove(): boolean {
    return this.attempt(`clear ${this.subject}`, () => removeFile(this.path));
  }

  private readText(): string | undefined {
    this.isSpared = false;
    try {
      return existsSync(this.path) ? patiently(() => readFileSync(this.path, 'utf8')) : undefined;
    } catch (error) {
      this.isSpared = true;
      const { message } = failureTo(`read ${this.subject}`, error);
      this.warn(`${message} ${this.path} is left as it is, and nothing is stored in it until you restart the studio.`);
      return undefined;
    }
  }

  private attempt(doing: string, work: () => void): boolean {
    if (this.isSpared) return false;
    try {
      work();
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) this.warn(messageOf(failureTo(doing, error)));
      this.isFailing = true;
    }
    return !this.isFailing;
  }
}
