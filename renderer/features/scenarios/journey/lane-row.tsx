import { memo, type ReactNode } from 'react';
import type { Lane, LaneState, Timeline } from '#shared/tools/scenarios/lanes.ts';
import styles from './timeline.module.css';

/** The area under the volume, for the samples in one state. The picture is one unit high, and a sample is one wide. */
function areaOf({ volumes, states }: Lane, state: LaneState): string {
  const parts = states.map((current, index) => {
    if (current !== state) return '';
    const top = (1 - Math.min(1, volumes[index] ?? 0)).toFixed(3);
    const opening = states[index - 1] === state ? '' : `M${index} 1`;
    return `${opening}L${index} ${top}${states[index + 1] === state ? '' : 'h1V1Z'}`;
  });
  return parts.join('');
}

export const DRAWN_STATES = ['playing', 'crossfading', 'pausing'] as const;

const Picture = memo(function Picture({ lane, widthSamples }: { lane: Lane; widthSamples: number }): ReactNode {
  return (
    <svg viewBox={`0 0 ${widthSamples} 1`} preserveAspectRatio="none" aria-hidden>
      {DRAWN_STATES.map((state) => (
        <path key={state} className={styles[state]} data-state={state} d={areaOf(lane, state)} />
      ))}
    </svg>
  );
});

interface LaneRowProps {
  readonly lane: Lane;
  readonly timeline: Timeline;
  readonly spanSeconds: number;
  readonly playheadSeconds: number;
}

export function LaneRow({ lane, timeline: { sampleSeconds }, spanSeconds, playheadSeconds }: LaneRowProps): ReactNode {
  const sample = Math.min(Math.round(playheadSeconds / sampleSeconds), lane.states.length - 1);
  const state = lane.states[sample];
  return (
    <li className={styles.lane} data-lane={lane.track}>
      <span className={styles.name} title={lane.soundId} data-quiet={state === 'off' || undefined}>
        <span>{lane.soundId}</span>
        {state !== 'off' && <small>{state === 'pausing' ? 'pause' : lane.volumes[sample]?.toFixed(2)}</small>}
      </span>
      <Picture lane={lane} widthSamples={spanSeconds / sampleSeconds} />
    </li>
  );
}
