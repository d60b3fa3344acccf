import type { ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { rangeValue } from '#shared/formats/ambientsounds/range.ts';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import { sliderSpanOf, stepOf } from '#renderer/views/forms/model/scale.ts';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { useReading } from '#renderer/views/forms/use-reading.ts';
import { numberPartsOf, PartBox, WithoutWidget, type NumberPart } from '#renderer/views/forms/widgets/number-parts.tsx';
import { Plot, type Axis, type Handle } from '#renderer/views/forms/widgets/plot.tsx';
import styles from '#renderer/views/forms/widgets/widgets.module.css';

/** `inwards` is the direction of the fade: 1 from the lower limit, -1 from the upper. */
function edgeHandles(limit: NumberPart, other: NumberPart, fade: NumberPart, inwards: 1 | -1, axis: Axis): Handle[] {
  const at = limit.value;
  const keepApart = inwards === 1 ? Math.min : Math.max;
  const foot: Handle = {
    label: limit.label,
    text: String(at ?? 'no limit'),
    x: at ?? (inwards === 1 ? axis.low : axis.high),
    y: 0,
    isGhost: at === undefined,
    move: ({ x }) => limit.set(keepApart(x, other.value ?? x)),
    remove: limit.clear,
  };
  if (at === undefined) return [foot];
  const shoulder: Handle = {
    label: `${fade.label} ${inwards === 1 ? 'in' : 'out'}`,
    text: String(fade.value ?? 'a hard edge'),
    x: at + inwards * (fade.value ?? 0),
    y: 1,
    move({ x }) {
      const width = roundTo((x - at) * inwards, 6);
      // The mod divides by the fade, so a hard edge is written as none rather than 0.
      if (width > 0) fade.set(width);
      else fade.clear();
    },
    remove: fade.clear,
  };
  return inwards === 1 ? [foot, shoulder] : [shoulder, foot];
}

/** A range as the trapezoid that the mod computes. */
export function RangeWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const now = useReading(slot.field);
  const [min, max, fade] = numberPartsOf(form, slot, ['min', 'max', 'fade']) ?? [];
  if (!min || !max || !fade) return <WithoutWidget slot={slot} />;

  const range = { min: min.value, max: max.value, fade: fade.value };
  const limits = [min.value, max.value].filter((limit) => limit !== undefined);
  const extent = [...(sliderSpanOf(min.field) ?? [0, 1]), ...limits];
  const axis = { low: Math.min(...extent), high: Math.max(...extent), step: stepOf(min.field) };
  const handles = [...edgeHandles(min, max, fade, 1, axis), ...edgeHandles(max, min, fade, -1, axis)];
  const peak = limits.reduce((sum, limit) => sum + limit, 0) / 2;
  return (
    <SlotRow slot={slot} isWide>
      <div className={styles.stack}>
        <Plot
          label={slot.label}
          xAxis={axis}
          valueAt={(x) => rangeValue(range, x)}
          corners={[peak, ...handles.map(({ x }) => x)]}
          now={now}
          handles={form.isReadOnly ? [] : handles}
        />
        <div className={styles.line}>
          <PartBox part={min} caption="From" placeholder="any" />
          <PartBox part={max} caption="to" placeholder="any" />
          <PartBox part={fade} caption="fade" placeholder="none" />
          <span className={styles.aside}>{min.field.unit}</span>
        </div>
      </div>
    </SlotRow>
  );
}
