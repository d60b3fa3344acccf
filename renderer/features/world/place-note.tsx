import { useEffect, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { Outlook } from '#shared/ipc/world.ts';
import { cellOf } from '#shared/world/scene/walking.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import styles from './saves.module.css';
import { describeWorld, leaveWorld, showMap, useWorld } from './world-store.ts';

/** Shown in the preview panel in place of the sliders that a save overrules. */
export function PlaceNote(): ReactNode {
  const name = useWorld(({ summary }) => summary?.name);
  const feet = useScenario(({ scenario: { place } }) => place && cellOf(place.feet).join(', '));
  useEffect(() => void describeWorld(), []);
  return (
    <div role="status" className={styles.note}>
      <p>
        <strong>You are in {name ?? 'a world'},</strong> at {feet}.
      </p>
      <Button onClick={showMap}>Map</Button>
      <Button onClick={() => runCommand('show-scene')}>Air pocket</Button>
      <Button onClick={leaveWorld}>Leave</Button>
    </div>
  );
}

const askOutlook = (): Promise<Outlook | undefined> => invoke('world:outlook');

/** What the save cannot tell about where the listener stands. */
export function Assumptions(): ReactNode {
  const { assumptions = [], unreadableChunkCount = 0, unreadableCause } = useEngineAnswer(askOutlook) ?? {};
  const skipped = `${countOf(unreadableChunkCount, 'chunk')} could not be read, and ${unreadableChunkCount === 1 ? 'is' : 'are'} taken as unexplored: ${unreadableCause}.`;
  const messages = [...assumptions.map(({ message }) => message), ...(unreadableChunkCount > 0 ? [skipped] : [])];
  if (messages.length === 0) return undefined;
  return (
    <section aria-label="Assumed" className={styles.assumed}>
      <h3>Assumed here</h3>
      <ul>
        {messages.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </section>
  );
}
