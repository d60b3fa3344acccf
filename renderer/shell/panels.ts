import { FilesPanel } from '#renderer/features/explorer/files-panel.tsx';
import { OutlinePanel } from '#renderer/features/explorer/outline-panel.tsx';
import { ProblemCounts, ProblemFilter, ProblemsPanel } from '#renderer/features/problems/problems-panel.tsx';
import { TimelinePanel } from '#renderer/features/scenarios/journey/timeline-panel.tsx';
import { ScenarioCounts, ScenariosPanel } from '#renderer/features/scenarios/scenarios-panel.tsx';
import { SearchPanel } from '#renderer/features/search/search-panel.tsx';
import { CoveragePanel } from '#renderer/features/why/coverage/coverage-panel.tsx';
import { WhyPanel } from '#renderer/features/why/why-panel.tsx';
import { LogicPanel } from '#renderer/formats/matmos/graph/logic-panel.tsx';
import type { PanelListing } from '#renderer/ui/panel-tabs.tsx';

export const SIDE_PANELS: readonly PanelListing[] = [
  { id: 'outline', title: 'Outline', Content: OutlinePanel },
  { id: 'files', title: 'Files', Content: FilesPanel },
  { id: 'search', title: 'Search', Content: SearchPanel },
];

export const DOCK_PANELS: readonly PanelListing[] = [
  { id: 'problems', title: 'Problems', Content: ProblemsPanel, Status: ProblemCounts, Tools: ProblemFilter },
  { id: 'why', title: 'Why', Content: WhyPanel, needs: 'scenario' },
  { id: 'logic', title: 'Logic', Content: LogicPanel, needs: { formatId: 'matmos' }, minHeightPixels: 250 },
  { id: 'timeline', title: 'Timeline', Content: TimelinePanel, needs: 'scenario', minHeightPixels: 220 },
  { id: 'coverage', title: 'Coverage', Content: CoveragePanel, needs: 'scenario' },
  { id: 'scenarios', title: 'Scenarios', Content: ScenariosPanel, Status: ScenarioCounts, needs: 'scenario' },
];
