import { byCodeUnit } from '#shared/basics/words.ts';
import type { Change } from './change.ts';
import type { Location } from './location.ts';
import { positionOf } from './position.ts';

/** Worst first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const worstOf = (problems: readonly { readonly severity: Severity }[]): Severity | undefined =>
  SEVERITIES.find((level) => problems.some(({ severity }) => severity === level));

/** What a check found. */
export interface Problem {
  readonly severity: Severity;
  /** Stable, in kebab-case: scripts match on it. */
  readonly code: string;
  readonly location: Location;
  /** What is wrong, what the game will do, and how to fix it. */
  readonly message: string;
  readonly fix?: Change | undefined;
  /** A fix that encodes an audio file of the opened pack again, as Ogg Vorbis. */
  readonly audioFix?: { readonly title: string; readonly path: string; readonly isMono?: boolean } | undefined;
  /** The game drops the file over this, so the preview keeps playing its last good version. */
  readonly breaksFile?: boolean;
}

/** A problem in the opened pack, as the window and `check --json` get it. */
export interface ReportedProblem extends Omit<Problem, 'location'> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

function toReportedProblem({ location, severity, code, message, ...extras }: Problem): ReportedProblem {
  const { file, start, end } = location;

  return { severity, code, file: file.path, ...positionOf(location), message, start, end, ...extras };
}

/** Leaves out what lies in base packs, which the author cannot fix, and says nothing twice. */
export function problemsOf(found: readonly Problem[]): ReportedProblem[] {
  const problems = found.filter(({ location }) => location.file.basePack === undefined).map(toReportedProblem);
  const placeOf = ({ file, start, code }: ReportedProblem): string => `${file}:${start}:${code}`;
  // One format may know for certain what another only suspects.
  const errors = new Set(problems.filter(({ severity }) => severity === 'error').map(placeOf));
  const worst = problems.filter((problem) => problem.severity === 'error' || !errors.has(placeOf(problem)));
  const distinct = new Map(worst.map((problem) => [`${problem.file}:${problem.start}:${problem.message}`, problem]));
  return [...distinct.values()].sort((a, b) => byCodeUnit(a.file, b.file) || a.start - b.start);
}

export function countBySeverity(problems: readonly Pick<ReportedProblem, 'severity'>[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of problems) counts[severity]++;
  return counts;
}
