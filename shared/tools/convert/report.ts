import type { Location } from '#shared/pack/location.ts';
import { positionOf } from '#shared/pack/position.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** The worst first, which is the order of a report. */
export const FIDELITIES = ['lost', 'approximate', 'exact'] as const;
export type Fidelity = (typeof FIDELITIES)[number];

/** How well one part of the source was converted. */
export interface Remark {
  readonly fidelity: Fidelity;
  /** Stable, in kebab-case: scripts match on it. */
  readonly code: string;
  /** What it is about, by the author's name for it: an event, a region, a file. */
  readonly subject: string;
  /** What became of it, and what the author can do. Remarks with the same message are shown as one group. */
  readonly message: string;
  /** In the source. */
  readonly location?: Location | undefined;
}

/** A sound that the two packs play differently in one scenario. */
export interface Difference {
  /** In words: "Forest at night, in rain". */
  readonly scenario: string;
  /** Where to go and hear it. A report that an earlier release stored has none. */
  readonly place?: Scenario | undefined;
  readonly sound: string;
  /** 0 where it is silent. */
  readonly volumeBefore: number;
  readonly volumeAfter: number;
  /** Why, if the converter knows. */
  readonly reason?: string | undefined;
}

export interface Tally {
  readonly scenarioCount: number;
  /** Of the scenarios in which they sound alike. */
  readonly sameCount: number;
}

/** Both packs, simulated over the same scenarios. */
export interface Comparison extends Tally {
  readonly differences: readonly Difference[];
  /** These two are for a port of MAtmos, where packs are alike if the same recordings can be heard. */
  readonly parts?: readonly (Tally & { readonly title: string })[];
  readonly machines?: Readonly<Record<Fidelity, number>>;
}

export interface ReportedRemark extends Omit<Remark, 'location'> {
  /** These are absent unless the remark is about a place in the opened pack. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** As the window and `convert --json` get it. */
export interface ConversionReport {
  readonly counts: Readonly<Record<Fidelity, number>>;
  readonly remarks: readonly ReportedRemark[];
  readonly comparison?: Comparison | undefined;
}

/** Remarks that say the same of different subjects. */
export interface RemarkGroup {
  readonly fidelity: Fidelity;
  readonly message: string;
  readonly remarks: readonly ReportedRemark[];
}

function reported({ location, fidelity, code, subject, message }: Remark): ReportedRemark {
  const remark = { fidelity, code, subject, message };
  if (!location || location.file.basePack !== undefined) return remark;

  return { ...remark, file: location.file.path, ...positionOf(location) };
}

export function reportOf(remarks: readonly Remark[], comparison?: Comparison): ConversionReport {
  const distinct = new Map(remarks.map((remark) => [`${remark.subject}\n${remark.message}`, remark]));
  const counts = { lost: 0, approximate: 0, exact: 0 };
  for (const { fidelity } of distinct.values()) counts[fidelity]++;
  const rank = ({ fidelity }: Remark): number => FIDELITIES.indexOf(fidelity);
  return { counts, remarks: [...distinct.values()].sort((a, b) => rank(a) - rank(b)).map(reported), comparison };
}

export function groupsOf({ remarks }: ConversionReport): RemarkGroup[] {
  const groups = new Map<string, RemarkGroup & { remarks: ReportedRemark[] }>();
  for (const remark of remarks) {
    const { fidelity, message } = remark;
    const group = groups.get(fidelity + message) ?? { fidelity, message, remarks: [] };
    group.remarks.push(remark);
    groups.set(fidelity + message, group);
  }
  return [...groups.values()];
}
