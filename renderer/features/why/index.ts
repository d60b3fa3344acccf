import { ScanSearch } from 'lucide-react';
import { showDock } from '#renderer/state/navigation/layout.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { CoveragePanel } from './coverage/coverage-panel.tsx';
import { makeSubjectPlay } from './make-it-play.tsx';
import { WhyPanel } from './why-panel.tsx';

export { SoundPicker } from './sound-picker.tsx';

export const whyFeature: Feature = {
  dockPanels: [
    { id: 'why', title: 'Why', order: 20, Content: WhyPanel, needs: 'scenario' },
    { id: 'coverage', title: 'Coverage', order: 50, Content: CoveragePanel, needs: 'scenario' },
  ],
  views: [{ id: 'coverage', title: 'Coverage', icon: ScanSearch, Content: CoveragePanel }],
  commands: { 'show-coverage': () => showDock('coverage'), 'make-it-play': makeSubjectPlay },
};
