import { focusDock } from '#renderer/state/navigation/layout.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { followEmptiness, problemsEmptiness } from './emptiness.ts';
import { clearProblemFilter, NoProblemsNote, ProblemCounts, ProblemFilter, ProblemsPanel } from './problems-panel.tsx';

export const problemsFeature: Feature = {
  dockPanels: [
    {
      id: 'problems',
      title: 'Problems',
      order: 10,
      Content: ProblemsPanel,
      Status: ProblemCounts,
      FoldedNote: NoProblemsNote,
      Tools: ProblemFilter,
      emptiness: problemsEmptiness,
    },
  ],
  commands: { 'show-problems': () => focusDock('problems') },
  onSession: clearProblemFilter,
  start: followEmptiness,
};
