import { Headphones, Volume2, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import type { ComparedCell } from '#shared/ipc/world.ts';
import { isPartOf } from '#shared/tools/map/levels.ts';
import { keyframesOf } from '#shared/world/journey.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { cellOf } from '#shared/world/scene/walking.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useJourney } from '../scenarios/index.ts';
import { pixelOf, type Frame } from './frame.ts';
import styles from './map.module.css';
import { useMapView, type Column } from './view-store.ts';
import { feetIn } from './world-store.ts';

// What lies over the map's picture.

const MOST_SOUNDS_LISTED = 7;

const placedAt = (frame: Frame, [x, , z]: Point): { left: number; top: number } => {
  const [left, top] = pixelOf(frame, x, z);
  return { left, top };
};

export function Listener({ frame, feet }: { frame: Frame; feet: Point }): ReactNode {
  return (
    <span
      role="img"
      aria-label={`Listener at ${cellOf(feet).join(', ')}`}
      className={styles.listener}
      style={placedAt(frame, feet)}
    >
      <Headphones />
    </span>
  );
}

export function Marks({ frame }: { frame: Frame }): ReactNode {
  const dimension = useScenario(({ scenario }) => scenario.place?.dimension);
  return useMapView((view) => view.marks)
    .filter((mark) => mark.dimension === dimension)
    .map(({ id, feet, tone, label, onClick }) => (
      <button
        key={id}
        type="button"
        className={styles.mark}
        data-tone={tone}
        style={placedAt(frame, feet)}
        aria-label={label}
        title={label}
        onClick={onClick}
      >
        {tone === 'plays' ? <Volume2 /> : <VolumeX />}
      </button>
    ));
}

/** The route that is being drawn, or else that of the journey on the timeline. */
export function Route({ frame, pointed }: { frame: Frame; pointed: Column | undefined }): ReactNode {
  const drawn = useMapView((view) => view.route);
  const journey = useJourney((state) => state.journey);
  const { place } = useScenario((preview) => preview.scenario);
  const stops = (journey ? keyframesOf(journey) : []).flatMap(({ scenario }) => {
    const feet = scenario.place?.dimension === place?.dimension ? feetIn(scenario) : undefined;
    return feet ? [[feet[0], feet[2]] as const] : [];
  });
  const corners = drawn
    ? [...drawn, ...(pointed ? [pointed] : [])].map(([x, z]) => [x + 0.5, z + 0.5] as const)
    : stops;
  const pixels = corners.map(([x, z]) => pixelOf(frame, x, z));
  if (new Set(pixels.map(String)).size < (drawn ? 1 : 2)) return undefined;
  return (
    <svg className={styles.route} aria-hidden>
      <polyline points={pixels.join(' ')} />
      <polyline points={pixels.join(' ')} />
      {drawn && pixels.map(([cx, cy], index) => <circle key={index} cx={cx} cy={cy} r={3.5} />)}
    </svg>
  );
}

const volumeText = (volume = 0): string => (volume > 0 ? roundTo(volume, 2).toFixed(2) : '0');

/** What plays in the cell under the pointer. */
export function CellCard({ column, cell }: { column: Column; cell: ComparedCell | undefined }): ReactNode {
  const subject = useMapView((view) => view.subject);
  const { sounds = {}, before } = cell ?? {};
  const weightOf = (id: string): number => Math.abs((sounds[id] ?? 0) - (before?.[id] ?? 0));
  const ids = Object.keys({ ...before, ...sounds }).filter((id) => weightOf(id) > 0);
  ids.sort((a, b) => Number(isPartOf(subject, b)) - Number(isPartOf(subject, a)) || weightOf(b) - weightOf(a));
  return (
    <div role="status" aria-label="Cell" className={styles.card}>
      <small>{(cell ? cellOf(cell.feet) : column).join(', ')}</small>
      {cell && ids.length === 0 && <p>{before ? 'No change' : 'Nothing plays'}</p>}
      {ids.slice(0, MOST_SOUNDS_LISTED).map((id) => (
        <p key={id} data-aside={isPartOf(subject, id) ? undefined : ''}>
          <span>{id}</span>
          <strong>{before ? `${volumeText(before[id])} → ${volumeText(sounds[id])}` : volumeText(sounds[id])}</strong>
        </p>
      ))}
      {ids.length > MOST_SOUNDS_LISTED && <small>and {ids.length - MOST_SOUNDS_LISTED} more</small>}
    </div>
  );
}
