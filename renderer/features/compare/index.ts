import { GitCompareArrows } from 'lucide-react';
import { lazy } from 'react';
import { openView } from '#renderer/state/navigation/tabs.ts';
import type { Feature } from '#renderer/views/feature.ts';
import type { Baseline } from '#shared/ipc/compare.ts';
import { chooseBaseline, recallChoices, returnToAfterOnEdit, switchSides } from './store.ts';

export { BeforeAfter } from './before-after.tsx';
export { compareWithOther, hearAt } from './store.ts';

export function openCompare(baseline: Baseline): void {
  chooseBaseline(baseline);
  openView('compare');
}

export const compareFeature: Feature = {
  views: [
    {
      id: 'compare',
      title: 'Compare',
      icon: GitCompareArrows,
      Content: lazy(() => import('./compare-view.tsx')),
      isInTopBar: true,
    },
  ],
  commands: { 'show-compare': () => openView('compare'), 'switch-sides': switchSides },
  onSession: recallChoices,
  start: returnToAfterOnEdit,
};
