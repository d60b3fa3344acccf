import type { ReactNode } from 'react';
import { hasBlocks } from '#shared/world/scenario.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useSensing } from '#renderer/state/session/analysis.ts';
import { Banner } from '#renderer/ui/feedback.tsx';

/** Warns that what is mapped may not follow the sliders. */
export function OverrideNote(): ReactNode {
  const hasScene = useScenario(({ scenario }) => hasBlocks(scenario));
  const hasPins = useSensing(({ readings }) =>
    Object.values(readings).some((list) => list.some(({ source }) => source === 'pinned')),
  );
  if (!hasScene && !hasPins) return null;
  return (
    <Banner severity="info">
      {hasScene ? 'The blocks around the listener apply' : 'Pinned readings apply'} to every cell below, and override
      the sliders.
    </Banner>
  );
}
