import type { ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import { SlotRow } from '../fields/slot-row.tsx';
import { useForm } from '../form-context.tsx';
import type { SlotProps } from '../model/slot.ts';
import { numberPartsOf, PartBox, WithoutWidget } from './number-parts.tsx';
import styles from './widgets.module.css';

/** A `min` and a `max` on one line. Ticks are also given in seconds. */
export function SpanWidget({ slot }: SlotProps): ReactNode {
  const [min, max] = numberPartsOf(useForm(), slot, ['min', 'max']) ?? [];
  if (!min || !max) return <WithoutWidget slot={slot} />;
  const { unit } = min.field;
  const ticks = unit === 'ticks' && min.value !== undefined ? [min.value, max.value ?? min.value] : [];
  const seconds = [...new Set(ticks)].map((count) => roundTo(count / TICKS_PER_SECOND, 1)).join(' to ');
  return (
    <SlotRow slot={slot}>
      <div className={styles.line}>
        <PartBox part={min} caption="From" placeholder="–" />
        <PartBox part={max} caption="to" placeholder={String(min.value ?? '–')} />
        <span className={styles.aside}>{seconds ? `${unit} (${seconds} s)` : unit}</span>
      </div>
    </SlotRow>
  );
}
