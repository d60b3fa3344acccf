import { Minus, Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useCallback, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { clamp } from '#shared/basics/numbers.ts';
import { MOST_DECIBELS_TURNED } from '#shared/ipc/engine.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { LEAST_DECIBELS } from '#shared/tools/loudness/turn.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import overlay from '#renderer/ui/overlay.module.css';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import styles from './volume-popover.module.css';

const useStep = create(() => ({ decibels: 3 }));

/** Each adjustment starts from the volume that the last one wrote, however fast the clicks come. */
let lastTurn: Promise<unknown> = Promise.resolve();

function turn(sound: SoundAddress, label: string, decibels: number): void {
  const done = lastTurn.then(async () =>
    applyChange(await invoke('engine:turn-volume', { ...sound, label, decibels })),
  );
  lastTurn = done.catch(() => undefined);
  reportFailure(done, 'turn-volume');
}

function Controls({ formatId, soundId }: SoundAddress): ReactNode {
  const { decibels } = useStep();
  const ask = useCallback(() => invoke('engine:volume-controls', { formatId, soundId }), [formatId, soundId]);
  const controls = useEngineAnswer(ask, watchPack);
  if (controls?.length === 0) return <p>Your pack cannot change the volume of this sound.</p>;
  return (
    <>
      {controls?.map(({ label, note, headroomDecibels }) => (
        <div key={label} role="group" aria-label={label} className={styles.control}>
          <strong>{label}</strong>
          <Button icon={Minus} aria-label="Turn down" onClick={() => turn({ formatId, soundId }, label, -decibels)} />
          <Button
            icon={Plus}
            aria-label="Turn up"
            disabled={headroomDecibels < LEAST_DECIBELS}
            onClick={() => turn({ formatId, soundId }, label, decibels)}
          />
          <small>
            {headroomDecibels < LEAST_DECIBELS
              ? 'At full volume.'
              : `${headroomDecibels.toFixed(1)} dB below full volume.`}{' '}
            {note}
          </small>
        </div>
      ))}
      <label className={styles.step}>
        Each click
        <NumberInput
          aria-label="Decibels for each click"
          value={decibels}
          step={1}
          onCommit={(typed) => useStep.setState({ decibels: clamp(Math.abs(typed), 0.1, MOST_DECIBELS_TURNED) })}
        />
        dB
      </label>
    </>
  );
}

/** Edits the pack, to make a sound or all that it belongs to louder or quieter. */
export function VolumePopover({ children, ...sound }: SoundAddress & { children: ReactElement }): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={`${overlay.popover} ${styles.popover}`}
          aria-label={`Volume of ${sound.soundId}`}
          side="left"
          align="center"
          sideOffset={4}
          collisionPadding={8}
        >
          <Controls {...sound} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
