import { Pin, PinOff } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { FormatSummary } from '#shared/ipc/engine.ts';
import type { Reading, ReadingSource } from '#shared/world/reading.ts';
import { pin, unpin } from '#renderer/state/scenario/scenario-store.ts';
import { useSensing } from '#renderer/state/session/analysis.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { ReadingEditor } from './reading-editor.tsx';
import styles from './readings.module.css';
import { Section } from './section.tsx';

const SOURCE_NAMES: Readonly<Record<ReadingSource, string>> = {
  default: 'default',
  world: 'sliders',
  scene: 'scene',
  pinned: 'pinned',
};

function ReadingRow({ reading }: { reading: Reading }): ReactNode {
  const { label, help, source, pinPath, value, control } = reading;
  const isPinned = source === 'pinned';
  const unit = control.kind === 'number' ? control.unit : undefined;
  return (
    <li className={styles.reading} data-reading={reading.key} data-source={source} data-control={control.kind}>
      <Tooltip text={help}>
        <span className={styles.name}>
          {label} {unit && <small>{unit}</small>}
        </span>
      </Tooltip>
      <div className={styles.editor}>
        <ReadingEditor reading={reading} onChange={(changed) => pinPath && pin(pinPath, changed)} />
      </div>
      <span className={styles.source} title="Where the value comes from. Change it to pin it.">
        {SOURCE_NAMES[source]}
      </span>
      {pinPath && (
        <IconButton
          className={styles.pin}
          icon={isPinned ? PinOff : Pin}
          label={`${isPinned ? 'Unpin' : 'Pin'} ${label}`}
          onClick={() => (isPinned ? unpin(pinPath) : pin(pinPath, value))}
        />
      )}
    </li>
  );
}

export function ReadingGroups({ readings }: { readings: readonly Reading[] }): ReactNode {
  const groups = [...new Set(readings.map(({ group }) => group))];
  return (
    <div className={styles.groups}>
      {groups.map((group) => (
        <Fragment key={group ?? ''}>
          {group && <h3>{group}</h3>}
          <ul>
            {readings
              .filter((reading) => reading.group === group)
              .map((reading) => (
                <ReadingRow key={reading.key} reading={reading} />
              ))}
          </ul>
        </Fragment>
      ))}
    </div>
  );
}

/** What one mod senses, and where each value comes from. Editing a value pins it. */
export function Readings({ format }: { format: FormatSummary }): ReactNode {
  const readings = useSensing((sensing) => sensing.readings[format.id]);
  if (!readings?.length) return undefined;
  const pinPaths = readings.flatMap(({ source, pinPath }) => (source === 'pinned' && pinPath ? [pinPath] : []));
  const summary = pinPaths.length > 0 && (
    <>
      <Badge tone="warning">{pinPaths.length} pinned</Badge>
      <IconButton icon={PinOff} label="Unpin all" onClick={() => pinPaths.forEach(unpin)} />
    </>
  );
  return (
    <Section title={`${format.title} readings`} summary={summary}>
      <ReadingGroups readings={readings} />
    </Section>
  );
}
