import { useState } from 'react';
import type { FileAddress } from '#shared/pack/location.ts';
import { pathAt, type JsonNode } from '#shared/text/json/tree.ts';
import { useAnalysis, useProblemsIn } from '../session/analysis.ts';
import type { PlacedProblem } from './form-context.tsx';

/**
 * Offsets hold for the text that the engine last checked. They become paths as they arrive, so that a problem does
 * not hop between rows while a drag shifts the text under it.
 */
export function usePlacedProblems(address: FileAddress, root: JsonNode | undefined): readonly PlacedProblem[] {
  const problems = useProblemsIn(address);
  const revision = useAnalysis((analysis) => analysis.revision);
  const [last, setLast] = useState<{ revision: number; placed: readonly PlacedProblem[] }>();
  if (last?.revision === revision) return last.placed;
  const placed = problems.map((problem) => ({ problem, path: pathAt(root, problem.start) }));
  setLast({ revision, placed });
  return placed;
}
