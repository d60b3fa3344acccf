import { Crosshair, Plus, Volume2, VolumeX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { hasBlocks } from '#shared/world/scenario.ts';
import { setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { showOnMap } from '../world/index.ts';
import styles from './separate.module.css';
import { addMark, markHere, removeMarks, useMarking, type ListedMark } from './store.ts';

async function findPlace(sound: SoundAddress): Promise<void> {
  const verdict = await invoke('coverage:find', { ...sound, from: 'plain' });
  if (verdict.status === 'plays') addMark(true, verdict.scenario);
  else
    notify({
      severity: 'info',
      message: verdict.status === 'never' ? verdict.reason : `No place was found where ${sound.soundId} plays.`,
    });
}

interface MarkListProps {
  readonly sound: SoundAddress;
  readonly subject: string;
  readonly shouldPlay: boolean;
  /** By a mark's id, as the pack is now. */
  readonly volumes: ReadonlyMap<string, number>;
  readonly alikeIds: readonly string[];
}

function MarkRow({
  mark,
  volume,
  isAlike,
}: {
  mark: ListedMark;
  volume: number | undefined;
  isAlike: boolean;
}): ReactNode {
  const { id, label, shouldPlay, scenario } = mark;
  const isWrong = volume !== undefined && volume > 0 !== shouldPlay;
  return (
    <li data-alike={isAlike || undefined}>
      <button type="button" title="Go there" onClick={() => setScenario(scenario)}>
        {label}
      </button>
      {volume !== undefined && (
        <small data-wrong={isWrong || undefined}>{volume > 0 ? `plays ${volume.toFixed(2)}` : 'silent'}</small>
      )}
      <IconButton icon={X} label={`Remove ${label}`} onClick={() => removeMarks((other) => other.id === id)} />
    </li>
  );
}

export function MarkList({ sound, subject, shouldPlay, volumes, alikeIds }: MarkListProps): ReactNode {
  const marks = useMarking((marking) => marking.marks).filter((mark) => mark.shouldPlay === shouldPlay);
  const [tone, title] = shouldPlay ? (['plays', 'Should play'] as const) : (['silent', 'Should not play'] as const);
  const isPicking = useMarking(({ picking }) => picking === tone);
  const hasMap = useScenario(({ scenario }) => hasBlocks(scenario));
  const togglePicking = (): void => {
    useMarking.setState({ picking: isPicking ? undefined : tone });
    if (!isPicking) showOnMap(subject);
  };
  return (
    <section aria-label={title} className={styles.marks} data-tone={tone}>
      <header>
        {shouldPlay ? <Volume2 /> : <VolumeX />}
        <h3>{title}</h3>
        {hasMap && (
          <IconButton icon={Crosshair} label="Mark on the map" aria-pressed={isPicking} onClick={togglePicking} />
        )}
        <IconButton icon={Plus} label="Mark the current scenario" onClick={() => markHere(shouldPlay)} />
      </header>
      <ul>
        {marks.map((mark) => (
          <MarkRow key={mark.id} mark={mark} volume={volumes.get(mark.id)} isAlike={alikeIds.includes(mark.id)} />
        ))}
      </ul>
      {marks.length === 0 && (
        <div className={styles.hint}>
          <p>Go to such a place and press +{hasMap && ', or mark it on the map'}.</p>
          {shouldPlay && <Button onClick={() => reportFailure(findPlace(sound))}>Find one for me</Button>}
        </div>
      )}
    </section>
  );
}
