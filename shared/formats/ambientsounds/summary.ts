import { needInWords, otherFailuresInWords, type Reason } from '#shared/format-kit/explanation.ts';
import { eitherOf, percent } from './wording.ts';

/** A condition that counts, with the labels of the groups around it. */
interface Leaf {
  readonly reason: Reason;
  readonly within: readonly string[];
}

function leavesOf(reasons: readonly Reason[], within: readonly string[] = []): Leaf[] {
  return reasons.flatMap((reason) => {
    if (reason.isAside) return [];
    return reason.children ? leavesOf(reason.children, [...within, reason.label]) : [{ reason, within }];
  });
}

function clauseOf({ label, reading }: Reason): string {
  return reading === undefined ? `it is ${label}` : `${label} is ${reading}`;
}

function silenceSummary({ reason, within }: Leaf, otherFailures: number): string {
  // The sound's own region is not named. Anything further away would be hard to find.
  const owner = within.findLast(
    (label, depth) => /^(category|selector) /.test(label) || (depth > 0 && label.startsWith('region ')),
  );

  const place = owner === undefined ? '' : ` for ${owner}`;

  return `Silent: ${clauseOf(reason)}${needInWords(reason)}${place}${otherFailuresInWords(otherFailures)}.`;
}

const MOST_CAUSES_LISTED = 3;
/** The absence of something says little about why a sound plays. */
const ABSENCE = /^(absent|silent|elsewhere|not )/;

const isSetting = ({ label }: Reason): boolean => label === 'volume';

/** What turns it down comes first, and then what it asks of the place. Its own `volume` is the same everywhere. */
function decidersAmong(leaves: readonly Leaf[]): Reason[] {
  const conditions = leaves.filter(({ reason }) => !isSetting(reason));
  const weakening = conditions.map(({ reason }) => reason).filter(({ factor }) => factor < 1);
  const met = conditions
    .filter(
      ({ reason, within }) =>
        !ABSENCE.test(reason.reading ?? '') && !within.some((label) => label.startsWith('selector ')),
    )
    .map(({ reason }) => reason);
  const isOfBlocks = ({ label }: Reason): boolean => label.startsWith('feature ');
  return [...weakening.sort((a, b) => a.factor - b.factor), ...met.filter(isOfBlocks), ...met];
}

export function summaryOf(reasons: readonly Reason[], volume: number): string {
  const leaves = leavesOf(reasons);
  const [failure, ...others] = leaves.filter(({ reason }) => !reason.passes);
  if (failure) return silenceSummary(failure, others.length);
  const level = percent(volume) === '100%' ? 'full volume' : percent(volume);
  const deciders = decidersAmong(leaves);
  const causes = deciders.length > 0 ? deciders : leaves.map(({ reason }) => reason).filter(isSetting);
  const clauses = [...new Set(causes.map(clauseOf))].slice(0, MOST_CAUSES_LISTED);
  return clauses.length > 0 ? `Plays at ${level}, because ${eitherOf(clauses, 'and')}.` : `Plays at ${level}.`;
}
