import type { ReactNode } from 'react';
import { actionOf } from '#shared/formats/esf/mob-events.ts';
import { Switch } from '#renderer/ui/controls.tsx';
import styles from './voice.module.css';

interface EventSwitchesProps {
  /** Of one mob. */
  readonly events: readonly string[];
  readonly chosen: readonly string[];
  onChange(chosen: readonly string[]): void;
  /** What a chosen event will play. */
  noteOn?(event: string): string;
}

/** Which of a mob's sounds a rule covers. */
export function EventSwitches({ events, chosen, onChange, noteOn }: EventSwitchesProps): ReactNode {
  const toggle = (event: string, isOn: boolean): void =>
    onChange(events.filter((other) => (other === event ? isOn : chosen.includes(other))));
  return (
    <div role="group" aria-label="Sounds to cover" className={styles.events}>
      <label>
        <Switch
          label="All its sounds"
          value={chosen.length === events.length}
          onChange={(isOn) => onChange(isOn ? events : [])}
        />
        All its sounds
      </label>
      <div>
        {events.map((event) => (
          <label key={event}>
            <Switch label={actionOf(event)} value={chosen.includes(event)} onChange={(isOn) => toggle(event, isOn)} />
            <span>{actionOf(event)}</span>
            {noteOn && <small>{chosen.includes(event) ? noteOn(event) : 'as without the mod'}</small>}
          </label>
        ))}
      </div>
    </div>
  );
}
