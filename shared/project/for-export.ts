import type { Packaging } from '#shared/format-kit/packaging.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { problemsOf, type ReportedProblem } from '#shared/pack/problem.ts';
import { neededBasesOf, type NeededBase } from './export/needed-bases.ts';
import { packAsShipped } from './export/shipment.ts';
import { starterDescriptionProblems } from './export/starter-description.ts';
import { Project } from './project.ts';
import { notAPackProblems } from './saving-checks.ts';

export interface ExportReview {
  readonly packaging: Packaging;
  /** What stops the export, unless it is forced. */
  readonly errors: readonly ReportedProblem[];
  /** Those that matter when the pack is published. */
  readonly warnings: readonly ReportedProblem[];
  readonly neededBases: readonly NeededBase[];
}

/** What an export for this release would hold, as that release sees it. */
export function projectAsExported({ own, bases }: PackStack, version: string | undefined): Project {
  return new Project(asGameSees(new PackStack(packAsShipped(own, version), bases), version));
}

export function reviewExport(stack: PackStack, version: string | undefined): ExportReview {
  const project = projectAsExported(stack, version);
  const errors = project.problems.filter(({ severity }) => severity === 'error');
  // A folder that is not yet a pack may be worked in, but there is nothing in it to ship.
  const emptiness = problemsOf([...notAPackProblems(stack.own)].map((problem) => ({ ...problem, severity: 'error' })));
  return {
    packaging: project.packaging,
    errors: errors.length > 0 ? errors : emptiness,
    warnings: [
      ...project.problems.filter(({ code }) => code === 'mod-not-for-target'),
      ...problemsOf(starterDescriptionProblems(stack.own)),
    ],
    neededBases: neededBasesOf(project),
  };
}
