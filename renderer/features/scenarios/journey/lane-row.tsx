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
  const level = state === 'pausing' ? 'pause' : lane.volumes[sample]?.toFixed(2);
  const { missingAudio } = lane;
  return (
    <li className={styles.lane} data-lane={lane.track} data-silent={missingAudio !== undefined || undefined}>
      <span
        className={styles.name}
        title={missingAudio === undefined ? lane.soundId : `${lane.soundId} is silent: ${missingAudio}.`}
        data-quiet={state === 'off' || missingAudio !== undefined || undefined}
      >
        <span>{lane.soundId}</span>
        {(state !== 'off' || missingAudio !== undefined) && (
          <small>{missingAudio === undefined ? level : 'no audio'}</small>
        )}
      </span>
      <Picture lane={lane} widthSamples={spanSeconds / sampleSeconds} />
    </li>
  );
}
