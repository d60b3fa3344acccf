import { respelling } from '#shared/format-kit/fixes.ts';
import { error, warning, type Report } from '#shared/format-kit/problems.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Database } from '../database.ts';
import type { SectionName } from '../names.ts';
import { unusedNamesOf } from '../usage.ts';

/** Only a warning in an entry that no machine uses, where the mistake does no harm. */
export function errorIfUsed(database: Database, section: SectionName, name: string): Report {
  return unusedNamesOf(database)[section].has(name) ? warning : error;
}

interface Unknown {
  readonly code: string;
  readonly location: Location;
  readonly word: string;
  readonly candidates: Iterable<string>;
  /** What is wrong, and what comes of it. */
  readonly message: string;
  /** For when no candidate is near. */
  readonly advice: string;
}

export function reportUnknown(report: Report, { code, location, word, candidates, message, advice }: Unknown): Problem {
  const { question = advice, fix } = respelling(location, word, candidates);
  // An absent key is reported at its owner's bracket, which a fix must not overwrite.
  return word === ''
    ? report(code, location, `${message} ${advice}`)
    : report(code, location, `${message} ${question}`, fix);
}
