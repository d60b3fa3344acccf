import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
import { covers, integersOf } from '#shared/formats/esf/values/numbers.ts';
import { clockText } from '#shared/world/clock.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { TextInput } from '#renderer/ui/text-input.tsx';
import styles from './rules.module.css';
import { boundPatternOf, printRanges, type Range, type Ranges } from './value-shapes.ts';

export interface ControlProps {
  readonly field: RuleKey;
  readonly value: string;
  readonly disabled: boolean;
  onChange(value: string): void;
}

const HEALTH_UNITS = [
  { value: 'points', label: 'points' },
  { value: 'percent', label: '%' },
];

export function RangesControl({ field, disabled, onChange, shape }: ControlProps & { shape: Ranges }): ReactNode {
  const { ranges } = shape;
  const write = (changed: Partial<Ranges>): void => onChange(printRanges(field, { ...shape, ...changed }));
  const boundInput = (range: Range, index: number, end: keyof Range): ReactNode => (
    <TextInput
      className={styles.bound}
      aria-label={`${field.label} ${end}${index > 0 ? ` ${index + 1}` : ''}`}
      value={range[end]}
      disabled={disabled}
      accepts={(typed) => new RegExp(`^${boundPatternOf(field)}$`).test(typed.trim())}
      onCommit={(typed) => write({ ranges: ranges.with(index, { ...range, [end]: typed.trim() }) })}
    />
  );
  const lastEnd = ranges.at(-1)?.to ?? '0';
  return (
    <div className={styles.flow}>
      {ranges.map((range, index) => (
        <span key={index} className={styles.range}>
          {index > 0 && <small>or</small>}
          {boundInput(range, index, 'from')}
          <small>to</small>
          {boundInput(range, index, 'to')}
          <small>
            {field.kind === 'ticks' ? `${clockText(Number(range.from))}–${clockText(Number(range.to))}` : field.unit}
          </small>
          {ranges.length > 1 && !disabled && (
            <IconButton
              icon={X}
              label={`Remove range ${index + 1} of ${field.label}`}
              onClick={() => write({ ranges: ranges.toSpliced(index, 1) })}
            />
          )}
        </span>
      ))}
      {field.id === 'health' && (
        <Segmented
          label="Health in"
          options={HEALTH_UNITS}
          disabled={disabled}
          value={shape.isPercent ? 'percent' : 'points'}
          onChange={(unit) => write({ isPercent: unit === 'percent' })}
        />
      )}
      {!disabled && (
        <IconButton
          icon={Plus}
          label={`Add a range to ${field.label}`}
          onClick={() => write({ ranges: [...ranges, { from: lastEnd, to: lastEnd }] })}
        />
      )}
    </div>
  );
}

/** Numbers that stand for something, such as months, as toggles. The last one stays on, since none would mean all. */
export function NamedNumbersControl({ field, value, disabled, onChange }: ControlProps): ReactNode {
  const spans = integersOf(value);
  const all = (field.numberNames ?? []).map((name, index) => {
    const number = (field.min ?? 0) + index;
    return { name, number, isOn: covers(spans, number) };
  });
  const toggle = (toggled: number): void => {
    const chosen = all.filter(({ number, isOn }) => isOn !== (number === toggled));
    if (chosen.length > 0) onChange(chosen.map(({ number }) => number).join(' '));
  };
  return (
    <div role="group" aria-label={field.label} className={styles.flow}>
      {all.map(({ name, number, isOn }) => (
        <button
          key={number}
          type="button"
          className={styles.toggle}
          aria-pressed={isOn}
          disabled={disabled}
          onClick={() => toggle(number)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
