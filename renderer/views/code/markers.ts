import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { Severity } from '#shared/pack/problem.ts';
import type { Mirror } from './mirror.ts';
import { editor, MarkerSeverity } from './monaco.ts';

const SEVERITIES: Readonly<Record<Severity, MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
};

export function showProblems(mirror: Mirror, problems: readonly ListedProblem[]): void {
  mirror.problems = problems;
  const markers = problems.map((problem) => {
    const range = mirror.rangeOf(problem);
    // Underlining a whole object would hide the problems inside it.
    const firstLine = range.setEndPosition(range.startLineNumber, mirror.model.getLineMaxColumn(range.startLineNumber));
    const marked = range.endLineNumber > range.startLineNumber ? firstLine : range;
    return { ...marked.toJSON(), severity: SEVERITIES[problem.severity], message: problem.message };
  });
  editor.setModelMarkers(mirror.model, 'studio', markers);
}
