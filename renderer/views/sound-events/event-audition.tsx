import clsx from 'clsx';
import { Play, Radar, Square } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { decibelsOf } from '#shared/audio/pcm.ts';
import { pickWeighted } from '#shared/basics/random.ts';
import { countOf } from '#shared/basics/words.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { ChoiceReport } from '#shared/sound-events/event-report.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Slider } from '#renderer/ui/controls.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useAudition } from '../forms/blocks/audition.ts';
import styles from './event.module.css';
import { ListenerMap, offsetOf, type Placing } from './listener-map.tsx';

/** It stays from one event to the next, so that they can be compared from one spot. */
export const usePlacing = create<Placing>(() => ({ distanceBlocks: 0, bearingDegrees: 0 }));

const useIsMapShown = create<boolean>(() => false);

/** With the map folded away, a sound must not stay quiet for a distance that nobody sees. */
function showMap(isShown: boolean): void {
  useIsMapShown.setState(isShown);
  if (!isShown) usePlacing.setState(usePlacing.getInitialState());
}

const LEAST_SPAN_BLOCKS = 20;
/** The sliders reach a little beyond where the sound ends. */
const SPAN_PER_RANGE = 1.25;

function bearingInWords(degrees: number): string {
  if (degrees % 180 === 0) return degrees === 0 ? 'ahead' : 'behind';
  return `${Math.abs(degrees)}° ${degrees < 0 ? 'left' : 'right'}`;
}

function levelInWords(gain: number): string {
  if (gain <= 0) return 'Silent here';
  return gain >= 1 ? 'Full volume' : `${Math.round(gain * 100)}% (${decibelsOf(gain).toFixed(1).replace('-', '−')} dB)`;
}

function habitOf({ file, fades, hasDirection, channels, playback }: ChoiceReport): string {
  const name = fileNameOf(file);
  if (!fades) return `${name}${channels === 2 ? ' is stereo, so it' : ''} sounds the same everywhere.`;
  const fade = `fades out over ${countOf(Math.round(playback.range * 10) / 10, 'block')}`;
  return hasDirection ? `${name} ${fade}.` : `${name} ${fade}, without a direction.`;
}

function PlacingDials({ spanBlocks }: { spanBlocks: number }): ReactNode {
  const placing = usePlacing();
  return (
    <>
      <div className={styles.dial}>
        <span>Distance</span>
        <Slider
          label="Distance"
          min={0}
          max={spanBlocks}
          step={0.5}
          value={Math.min(placing.distanceBlocks, spanBlocks)}
          onChange={(distanceBlocks) => usePlacing.setState({ distanceBlocks })}
        />
        <span>{countOf(placing.distanceBlocks, 'block')}</span>
      </div>
      <div className={styles.dial}>
        <span>Direction</span>
        <Slider
          label="Direction"
          min={-180}
          max={180}
          step={5}
          isImplied
          value={placing.bearingDegrees}
          onChange={(bearingDegrees) => usePlacing.setState({ bearingDegrees })}
        />
        <span>{bearingInWords(placing.bearingDegrees)}</span>
      </div>
    </>
  );
}

interface EventAuditionProps {
  readonly event: string;
  /** As heard at the present placing. Never empty. */
  readonly choices: readonly ChoiceReport[];
  readonly caveat: string | undefined;
}

/** Plays an event as the game does: one of its files by chance, from a spot that can be moved while it sounds. */
export function EventAudition({ event, choices, caveat }: EventAuditionProps): ReactNode {
  const placing = usePlacing();
  const isMapShown = useIsMapShown();
  const { isPlaying, play, stop } = useAudition();
  const [pickedIndex, setPickedIndex] = useState(0);
  const picked = choices[pickedIndex] ?? choices[0];
  const [right, behind] = offsetOf(placing, picked?.hasDirection ? placing.distanceBlocks : 0);
  const gain = picked?.playback.gain ?? 0;
  useEffect(() => {
    if (isPlaying) reportFailure(invoke('engine:steer-audition', { gain, position: [right, 0, behind] }));
  }, [isPlaying, gain, right, behind]);
  if (!picked) return undefined;

  const playOne = (): void => {
    const choice = pickWeighted(choices, ({ share }) => share, Math.random) ?? picked;
    const [x, z] = offsetOf(placing, choice.hasDirection ? placing.distanceBlocks : 0);
    const { file, gain: level, pitch } = choice.playback;
    setPickedIndex(choices.indexOf(choice));
    play({ soundId: event, plays: { file }, gain: level, pitch, position: [x, 0, z] });
  };
  const furthestBlocks = choices.reduce((most, { fades, playback }) => Math.max(most, fades ? playback.range : 0), 0);
  const spanBlocks = Math.max(LEAST_SPAN_BLOCKS, Math.ceil(furthestBlocks * SPAN_PER_RANGE));
  return (
    <div role="group" aria-label={`Hear ${event}`} className={clsx(styles.panel, styles.audition)}>
      {isMapShown && (
        <ListenerMap
          placing={placing}
          spanBlocks={spanBlocks}
          rangeBlocks={picked.fades ? picked.playback.range : undefined}
          onPlace={usePlacing.setState}
        />
      )}
      <div>
        <div className={styles.transport}>
          <Button icon={Play} aria-label={`Play ${event}`} onClick={playOne}>
            Play
          </Button>
          <Button icon={Square} aria-label={`Stop ${event}`} disabled={!isPlaying} onClick={stop} />
          <Button look="quiet" icon={Radar} aria-expanded={isMapShown} onClick={() => showMap(!isMapShown)}>
            From a distance
          </Button>
          <output aria-label="Level">{levelInWords(gain)}</output>
        </div>
        {isMapShown && <PlacingDials spanBlocks={spanBlocks} />}
        <p className={styles.note}>
          {habitOf(picked)} {picked.fades && caveat}
        </p>
      </div>
    </div>
  );
}
