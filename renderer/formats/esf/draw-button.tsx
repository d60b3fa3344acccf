import { Dices } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { pickWeighted } from '#shared/basics/random.ts';
import type { Draw } from '#shared/formats/esf/draw.ts';
import { FORMAT_ID } from '#shared/formats/esf/names.ts';
import type { EntityReport } from '#shared/formats/esf/queries.ts';
import { audioNameOf } from '#shared/formats/esf/wording.ts';
import { pin, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import styles from './entity-panel.module.css';

export function drawName({ kind, cue }: Draw): string {
  if (kind === 'silence') return 'Silence';
  if (!cue) return 'The game’s ordinary sound';
  return audioNameOf(cue.plays.file) + (kind === 'ordinary' ? ' (ordinary)' : '');
}

/** Makes this the sound that the preview's entity makes. */
export function previewEvent(event: string): void {
  const section = useScenario.getState().scenario[FORMAT_ID] as { sound?: unknown } | undefined;
  if (section?.sound !== event) pin([FORMAT_ID, 'sound'], event);
}

/** Plays the event once, by its odds, and says what came up. */
export function DrawButton({ report }: { report: EntityReport }): ReactNode {
  const [drawn, setDrawn] = useState<Draw>();
  const play = (): void => {
    const draw = pickWeighted(report.draws, ({ probability }) => probability, Math.random);
    setDrawn(draw);
    reportFailure(invoke('engine:audition', { cue: draw?.cue }));
  };
  return (
    <span className={styles.draw}>
      <Button icon={Dices} onClick={play}>
        Play once
      </Button>
      <output aria-label="Drawn">{drawn && drawName(drawn)}</output>
    </span>
  );
}
