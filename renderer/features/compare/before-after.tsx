import type { ReactNode } from 'react';
import { keysOf } from '#renderer/state/session/commands.ts';
import { Segmented } from '#renderer/ui/controls.tsx';
import styles from './before-after.module.css';
import { baselineOf, hearSide, titleOf, useChoices, useSide, type Side } from './store.ts';

const SIDES = [
  { value: 'before', label: 'Before' },
  { value: 'after', label: 'After' },
] as const;

/** Says which of the two packs is heard, and switches. */
export function BeforeAfter(): ReactNode {
  const choices = useChoices();
  const side = useSide();
  if (!choices.isInUse) return null;
  return (
    <div className={styles.switch} data-side={side}>
      <Segmented<Side> label="Hear" options={SIDES} value={side} onChange={hearSide} />
      <span role="status">{side === 'before' ? titleOf(baselineOf(choices), choices.otherName) : 'Your pack'}</span>
      <kbd>{keysOf('switch-sides')}</kbd>
    </div>
  );
}
