import type { ReactNode } from 'react';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import styles from './scene.module.css';

/** Shown in the preview panel in place of the sliders that a scene overrules. */
export function SceneNote(): ReactNode {
  return (
    <div role="status" className={styles.note}>
      <p>
        <strong>You are in a scene.</strong> It gives the height, light, water, biomes and blocks. The sliders give the
        rest.
      </p>
      <Button onClick={() => runCommand('show-scene')}>Show it</Button>
      <Button onClick={() => runCommand('leave-scene')}>Leave it</Button>
    </div>
  );
}
