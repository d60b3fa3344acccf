import { CoveragePanel } from '../coverage/coverage-panel.tsx';
import { FilesPanel } from '../explorer/files-panel.tsx';
import { OutlinePanel } from '../explorer/outline-panel.tsx';
import { LogicPanel } from '../formats/matmos/graph/logic-panel.tsx';
import { TimelinePanel } from '../journey/timeline-panel.tsx';
import { ProblemCounts, ProblemFilter, ProblemsPanel } from '../problems/problems-panel.tsx';
import { ScenarioCounts, ScenariosPanel } from '../scenarios/scenarios-panel.tsx';
import { SearchPanel } from '../search/search-panel.tsx';
import type { PanelListing } from '../ui/panel-tabs.tsx';
import { WhyPanel } from '../why/why-panel.tsx';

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
