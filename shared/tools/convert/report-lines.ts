import { roundTo } from '#shared/basics/numbers.ts';
import { countOf, sentenceCase, someOf } from '#shared/basics/words.ts';
import {
  groupsOf,
  type Comparison,
  type ConversionReport,
  type Difference,
  type RemarkGroup,
  type Tally,
} from './report.ts';

const MOST_SUBJECTS_NAMED = 8;
const MOST_DIFFERENCES_LISTED = 20;

function groupLines({ fidelity, message, remarks }: RemarkGroup): string[] {
  const subjects = remarks.map(({ subject }) => subject);
  return [`${sentenceCase(fidelity)}: ${message}`, `  ${someOf(subjects, MOST_SUBJECTS_NAMED)}`];
}

function differenceLine({ scenario, sound, volumeBefore, volumeAfter, reason }: Difference): string {
  const change = `${roundTo(volumeBefore, 3)} before, ${roundTo(volumeAfter, 3)} after`;
  return `  ${scenario}: ${sound}, ${change}.${reason ? ` ${reason}` : ''}`;
}

/** Never rounds up to 100%. */
export const percentOf = (part: number, whole: number): string =>
  `${Math.min(part < whole ? 99 : 100, Math.round((100 * part) / Math.max(1, whole)))}%`;

export const tallyInWords = ({ sameCount, scenarioCount }: Tally): string =>
  `${sameCount.toLocaleString('en')} of ${countOf(scenarioCount, 'place')}`;

export function comparisonInWords(comparison: Comparison): string {
  const { scenarioCount, sameCount, machines } = comparison;
  if (machines) {
    const machineCount = machines.exact + machines.approximate + machines.lost;
    const lost = `${machines.lost} of ${countOf(machineCount, 'machine')} (${percentOf(machines.lost, machineCount)})`;
    const agreement =
      scenarioCount === 0
        ? 'Neither pack plays anything in the places tried.'
        : `The same recordings can be heard in ${tallyInWords(comparison)} (${percentOf(sameCount, scenarioCount)}).`;
    return `${agreement} Lost: ${lost}.`;
  }
  return `The two packs sound the same in ${sameCount.toLocaleString('en')} of ${countOf(scenarioCount, 'scenario')}.`;
}

function comparisonLines(comparison: Comparison): string[] {
  const listed = comparison.differences.slice(0, MOST_DIFFERENCES_LISTED);
  const restCount = comparison.differences.length - listed.length;
  return [
    comparisonInWords(comparison),
    ...(comparison.parts ?? []).map((part) => `${part.title}: ${tallyInWords(part)}.`),
    ...listed.map(differenceLine),
    ...(restCount > 0 ? [`  and ${countOf(restCount, 'more difference')}, which --json lists`] : []),
  ];
}

/** For a terminal. Long lists are cut short. */
export function reportLines(report: ConversionReport): string[] {
  const { counts, comparison } = report;
  return [
    ...groupsOf(report).flatMap(groupLines),
    ...(comparison ? comparisonLines(comparison) : []),
    `${counts.exact} exact, ${counts.approximate} approximate, ${counts.lost} lost`,
  ];
}
