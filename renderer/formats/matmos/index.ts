import { Workflow } from 'lucide-react';
import { DATABASE_TYPE } from '#shared/formats/matmos/documents.ts';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { DatabaseForm } from './database-form.tsx';
import { LogicPanel, LogicView } from './graph/logic-panel.tsx';
import { clearGraphSelection, selectWithTabs } from './graph/selection.ts';
import { ScenarioPanel } from './scenario-panel.tsx';

export const matmosViews: FormatViews = {
  formatId: FORMAT_ID,
  forms: { [DATABASE_TYPE.id]: DatabaseForm },
  scenarioPanel: ScenarioPanel,
  dockPanels: [
    {
      id: 'logic',
      title: 'Logic',
      order: 30,
      Content: LogicPanel,
      needs: { formatId: FORMAT_ID },
      minHeightPixels: 250,
    },
  ],
  views: [{ id: 'logic', title: 'Logic', icon: Workflow, Content: LogicView }],
  commands: { 'show-logic': () => showDock('logic') },
  onSession: clearGraphSelection,
  start: selectWithTabs,
};
