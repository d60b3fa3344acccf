import { CircleHelp, ListChecks } from 'lucide-react';
import { useCallback, useEffect, type ReactNode } from 'react';
import { trackOf } from '#shared/audio/voice-command.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { useSoundStates } from '#renderer/state/scenario/sound-states.ts';
import { askWhy, introduceMarks, useAreMarksOn, useSubject } from '#renderer/state/scenario/why-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { Letdown, MakeItPlayButton } from './make-it-play.tsx';
import { ReasonTree } from './reason-tree.tsx';
import { SoundPicker } from './sound-picker.tsx';
import styles from './why.module.css';

function Reasons({ formatId, soundId }: SoundAddress): ReactNode {
  const explanation = useEngineAnswer(
    useCallback(() => invoke('why:explain', { formatId, soundId }), [formatId, soundId]),
  );
  return explanation && <ReasonTree reasons={explanation.reasons} />;
}

export function WhyPanel(): ReactNode {
  const sound = useSubject((subject) => subject.sound);
  const states = useSoundStates((all) => all);
  const areMarksOn = useAreMarksOn();
  useEffect(introduceMarks, []);
  if (!states) return null;
  if (states.size === 0) {
    return (
      <EmptyState icon={CircleHelp} title="No sound here has conditions">
        Add an AmbientSounds sound, a MAtmos machine or an entity rule, and this shows why it plays or is silent.
      </EmptyState>
    );
  }
  const track = sound && trackOf(sound.formatId, sound.soundId);
  const state = states.get(track ?? '');
  return (
    <>
      <div className={styles.bar}>
        <SoundPicker label="Sound to explain" className={styles.picker} sound={sound} onPick={askWhy} />
        <p role="status" className={styles.summary}>
          {state?.summary}
        </p>
        {state && <MakeItPlayButton {...state} />}
        <IconButton
          icon={ListChecks}
          label="Live marks in the outline, forms and code"
          aria-pressed={areMarksOn}
          onClick={() => runCommand('toggle-live-marks')}
        />
      </div>
      {track && <Letdown track={track} />}
      {state ? (
        <Reasons key={track} formatId={state.formatId} soundId={state.soundId} />
      ) : (
        <EmptyState title={sound ? `${sound.soundId} has no conditions in this scenario` : 'Why does it play, or not?'}>
          Choose a sound above, open one in the outline, or press ? beside one that is playing.
        </EmptyState>
      )}
    </>
  );
}
