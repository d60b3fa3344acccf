import type { Feature } from '#renderer/views/feature.ts';
import { JOURNEY_COMMANDS, recallJourney, yieldToScenario } from './journey/journey-store.ts';
import { TimelinePanel } from './journey/timeline-panel.tsx';
import { deselectReport, testAfterEdits } from './reports.ts';
import { SCENARIO_COMMANDS, ScenarioCounts, ScenariosPanel } from './scenarios-panel.tsx';

export { openJourney, useJourney } from './journey/journey-store.ts';

export const scenariosFeature: Feature = {
  dockPanels: [
    { id: 'timeline', title: 'Timeline', order: 40, Content: TimelinePanel, needs: 'scenario', minHeightPixels: 220 },
    {
      id: 'scenarios',
      title: 'Scenarios',
      order: 60,
      Content: ScenariosPanel,
      Status: ScenarioCounts,
      needs: 'scenario',
    },
  ],
  commands: { ...SCENARIO_COMMANDS, ...JOURNEY_COMMANDS },
  onSession() {
    recallJourney();
    deselectReport();
  },
  start() {
    yieldToScenario();
    testAfterEdits();
  },
};
