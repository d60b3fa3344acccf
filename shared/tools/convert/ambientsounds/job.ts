import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Project } from '#shared/project/project.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Conversion } from '../converter.ts';
import { Notes } from '../notes.ts';
import { Output } from '../output.ts';
import type { Comparison } from '../report.ts';
import { WORDING, type AmbientNotes } from './wording.ts';

/** An object of the new engine. Undefined members are left out when it is written. */
export type Json = Record<string, JsonInput | undefined>;

/** From the id of each sound in the old engine to that in the new. */
export type SoundIds = Map<string, string>;

/** One conversion under way. */
export class Job {
  readonly output = new Output();
  readonly stack: PackStack;
  /** For a conversion in two steps: what the first step made each of its results from. */
  readonly origins = new Map<string, { readonly subject: string; readonly value: object }>();

  constructor(readonly source: Project) {
    this.stack = source.stack;
  }

  notesAt(subject: string, location?: Location): AmbientNotes {
    return new Notes(this.output, WORDING, subject, location);
  }

  /** `value` was read from the source. */
  notesOn(subject: string, value: object): AmbientNotes {
    const origin = this.origins.get(subject) ?? { subject, value };
    return this.notesAt(origin.subject, locationOf(origin.value));
  }

  /** Runs `convert`, and reports the subject as fully converted unless it noted otherwise. */
  converting<Result>(subject: string, value: object, convert: (notes: AmbientNotes) => Result): Result {
    const notes = this.notesOn(subject, value);
    const result = convert(notes);
    notes.addIfExact('converted');
    return result;
  }

  /** What is lost by writing an engine from what the mod has read, rather than from its text. */
  noteSource(files: readonly PackFile[], problems: readonly Problem[]): void {
    for (const file of files.filter(({ basePack }) => basePack === undefined)) {
      const comment = jsonOf(file).syntaxIssues.find(({ kind }) => kind.includes('comment'));
      if (comment) this.notesAt(file.path, locate(file, comment)).add('comments');
    }
    for (const { severity, message, location } of problems)
      if (severity === 'error') this.notesAt(message, location).add('source-error');
  }

  /** Drops the `converted` remark of a subject that has others: one step may change what the other kept. */
  finish(comparison: Comparison): Conversion {
    const { files, remarks } = this.output.finish();
    const changed = new Set(remarks.filter(({ code }) => code !== 'converted').map(({ subject }) => subject));
    return {
      files,
      comparison,
      remarks: remarks.filter(({ code, subject }) => code !== 'converted' || !changed.has(subject)),
    };
  }
}
