import clsx from 'clsx';
import { Moon, Sun, TriangleAlert } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { figure } from '#shared/basics/numbers.ts';
import { precipitationOf } from '#shared/minecraft/game-facts.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { isGameBiome, MIDNIGHT_TICKS, NOON_TICKS, type BiomeRow } from '#shared/tools/biomes/row.ts';
import { kindOfTag } from '#shared/world/biome-places.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { Badge } from '#renderer/ui/feedback.tsx';
import { hear } from './actions.ts';
import styles from './biomes.module.css';
import { PlacePicker, placeInWords } from './place-picker.tsx';
import { tellingTagsOf } from './rows.ts';

const TIMES = {
  day: { ticks: NOON_TICKS, Icon: Sun },
  night: { ticks: MIDNIGHT_TICKS, Icon: Moon },
};
const WEATHER = { rain: 'rain', snow: 'snow', none: 'dry' };

function Sounds({ row, time }: { row: BiomeRow; time: keyof typeof TIMES }): ReactNode {
  const { ticks, Icon } = TIMES[time];
  const isHeard = useScenario(
    ({ scenario: { world }, isRunning }) => isRunning && world?.biome === row.id && world.time === ticks,
  );
  const sounds = Object.entries(row[time]);
  return (
    <span role="cell">
      <button
        type="button"
        className={styles.sounds}
        aria-label={`Hear ${row.id} by ${time}`}
        aria-pressed={isHeard}
        title={sounds.map(([id, volume]) => `${id} at ${figure(volume)}`).join('\n')}
        onClick={() => hear(row, ticks)}
      >
        <Icon />
        <span>{sounds.map(([id]) => id.slice(id.lastIndexOf('/') + 1)).join(', ') || '–'}</span>
      </button>
    </span>
  );
}

function Regions({ status, regions, idleRegions }: BiomeRow): ReactNode {
  return (
    <span role="cell" className={styles.regions}>
      {status === 'silent' && <Badge tone="error">silent</Badge>}
      {status === 'generic' && (
        <span title="Only what plays in any biome">
          <Badge tone="warning">generic</Badge>
        </span>
      )}{' '}
      <span title={regions.join(', ')}>{regions.join(', ')}</span>{' '}
      {idleRegions.length > 0 && (
        <span
          className={styles.faint}
          title={`Listed in ${idleRegions.join(' and ')}, which does not play in its typical place. Hear it, and ask Why.`}
        >
          ({idleRegions.join(', ')})
        </span>
      )}
    </span>
  );
}

interface BiomeRowProps {
  readonly row: BiomeRow;
  readonly isSelected: boolean;
  /** The last assignment changed its sound. */
  readonly hasChanged: boolean;
  /** Undefined where the pack cannot be edited. */
  readonly onToggle: ((extendsRange: boolean) => void) | undefined;
}

export function BiomeRowView({ row, isSelected, hasChanged, onToggle }: BiomeRowProps): ReactNode {
  const { id, name, source, temperature, downfall, hasKnownClimate, contradiction } = row;
  const toggle = (event: MouseEvent): void => onToggle?.(event.shiftKey);
  const tags = [...new Set(tellingTagsOf(row).map(kindOfTag))].join(', ');
  const place = placeInWords(row.typicalPlace);
  return (
    <div
      role="row"
      aria-label={id}
      className={clsx(styles.columns, styles.row)}
      data-selected={isSelected}
      data-changed={hasChanged}
    >
      <span role="cell">
        {onToggle && (
          <input type="checkbox" aria-label={`Select ${id}`} checked={isSelected} readOnly onClick={toggle} />
        )}
      </span>
      <span role="cell" className={styles.lines} onClick={toggle}>
        <span title={[id, name, source].filter(Boolean).join('\n')}>
          <strong>{keyOf(id)}</strong> {!isGameBiome(row) && <small className={styles.faint}>{namespaceOf(id)}</small>}
        </span>
        {contradiction ? (
          <small className={styles.contradiction} title={contradiction}>
            <TriangleAlert /> {contradiction}
          </small>
        ) : (
          <small className={styles.faint} title={row.tags.map((tag) => `#${tag}`).join('\n')}>
            {tags || 'no tags'}
          </small>
        )}
      </span>
      <span role="cell" className={styles.lines}>
        <span
          title={
            hasKnownClimate
              ? `Temperature ${temperature}, downfall ${downfall}`
              : 'The mod keeps its climate in code. A mild climate is assumed.'
          }
        >
          {hasKnownClimate ? `${figure(temperature)}, ${WEATHER[precipitationOf(row)]}` : 'unknown'}
        </span>
        {onToggle ? (
          <PlacePicker biomeIds={[id]}>
            <button
              type="button"
              className={styles.place}
              data-mine={row.place !== undefined}
              aria-label={`Typical place of ${id}: ${place}`}
              title="Its typical place. Click to correct it"
            >
              {place}
            </button>
          </PlacePicker>
        ) : (
          <small className={styles.faint}>{place}</small>
        )}
      </span>
      <Regions {...row} />
      <Sounds row={row} time="day" />
      <Sounds row={row} time="night" />
    </div>
  );
}
