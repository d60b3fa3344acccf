import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { fileNameOf, isLegalResourcePath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { readErrorProblem } from '#shared/schema/read-error.ts';
import { readFile, type FileReading } from '#shared/schema/read.ts';
import { DOCUMENTS_5, DOCUMENTS_6, type Document } from '../documents.ts';
import type { LoadLog } from '../model.ts';
import type { Version } from '../names.ts';
import type { RuleSet } from '../release.ts';
import { CONSEQUENCE_SENTENCES, consequenceOf } from './consequences.ts';

/** The files in which any error stops the whole engine. */
const VITAL: ReadonlySet<unknown> = new Set([
  DOCUMENTS_6['config.json'],
  DOCUMENTS_6['engine.json'],
  DOCUMENTS_5['config.json'],
  DOCUMENTS_5['engine.json'],
  DOCUMENTS_5['dimensions.json'],
  DOCUMENTS_5['dimension_regions/'],
  DOCUMENTS_5['features.json'],
]);

/** Reads files as the mod does, and logs what it finds. */
export class Loader {
  /** Known once engine.json is read. */
  ruleSet: RuleSet | undefined;
  private readonly files: FileReading<unknown>[] = [];
  private readonly problems: Problem[] = [];
  private failure: string | undefined;

  constructor(
    readonly stack: PackStack,
    readonly version: Version,
  ) {}

  get log(): LoadLog {
    return { files: this.files, problems: this.problems, failure: this.failure };
  }

  /** Undefined for a file that the game skips or that cannot be parsed. */
  read<Value>(file: PackFile, type: Document<Value>): Value | undefined {
    const reading = readFile(file, type) as FileReading<Value>;
    this.files.push(reading);
    const setting = {
      version: this.version,
      ruleSet: this.ruleSet,
      isVital: VITAL.has(type),
      isDimension: type === DOCUMENTS_6['dimensions/'],
    };
    const readErrors = reading.readErrors.map((readError) => ({
      readError,
      consequence: consequenceOf(readError, setting),
    }));
    const stoppers = readErrors.filter(
      ({ consequence }) => consequence === 'no-engine' || consequence === 'file-skipped',
    );
    // The first parse error decides. A null causes a failure only after parsing.
    const decisive = stoppers.find(({ readError }) => readError.kind !== 'null') ?? stoppers[0];
    const stopping = new Set(stoppers);
    for (const entry of readErrors) {
      const { readError, consequence } = entry;
      if (consequence === 'judged-later') continue;
      const problem = readErrorProblem(readError, CONSEQUENCE_SENTENCES[consequence], stopping.has(entry));
      this.report(consequence === 'item-ignored' ? { ...problem, severity: 'warning' } : problem);
    }
    if (decisive?.consequence === 'no-engine') this.stop(file, decisive.readError.message);
    return decisive?.consequence === 'file-skipped' ? undefined : reading.value;
  }

  /** Every pack's copy that loads, lowest first. */
  readCopies<Value>(path: string, type: Document<Value>): Value[] {
    if (!isLegalResourcePath(path)) return [];
    return this.stack.copies(path).flatMap((file) => {
      const value = this.read(file, type);
      return value === undefined ? [] : [value];
    });
  }

  report(problem: Problem): void {
    this.problems.push(problem);
  }

  /** Reports something that keeps the whole engine from loading. */
  fail(code: string, location: Location, message: string, fix?: Change): void {
    const consequence = CONSEQUENCE_SENTENCES['no-engine'];
    this.report({ severity: 'error', code, location, message: `${message} ${consequence}`, fix, breaksFile: true });
    this.stop(location.file, message);
  }

  private stop(file: PackFile, message: string): void {
    this.failure ??= `The engine does not load because of ${fileNameOf(file.path)}. ${message}`;
  }
}
