import { Minus, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { inSixties } from '#shared/basics/words.ts';
import { curvesOf, HOURS_PER_DAY, timeFunction, type TimePoint } from '#shared/formats/ambientsounds/time-curve.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { pathId } from '#shared/text/json/tree.ts';
import { parseHour } from '#shared/world/clock.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Chips } from '#renderer/views/forms/fields/chips.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import { optionsOf } from '#renderer/views/forms/model/shapes.ts';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { useReading } from '#renderer/views/forms/use-reading.ts';
import { CaptionedNumber, WithoutWidget } from '#renderer/views/forms/widgets/number-parts.tsx';
import { Plot, type Handle } from '#renderer/views/forms/widgets/plot.tsx';
import styles from '#renderer/views/forms/widgets/widgets.module.css';
import { addPoint, emptiestHour, movePoint, pointsFollowing, removePoint, retimePoint } from './curve-edits.ts';

const DAY = { low: 0, high: HOURS_PER_DAY, step: 0.25 };
const VOLUME_STEP = 0.05;
const TICK_HOURS = 6;

/** The end of the plot reads 24:00. */
const clockText = (hour: number): string => inSixties(Math.round(hour * 60));

/** The volume through the day: preset curves by name, or points to drag. */
export function TimeCurveWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const now = useReading(slot.field);
  const [chosenIndex, choose] = useState(0);
  const { node, path, label } = slot;
  const curves = node ? curvesOf(node) : [];
  const corners = curves.flatMap((curve) => curve.points);
  const curveName = optionsOf(slot.field).find((option) => option.kind === 'text');
  const isDrawable = corners.every(({ hour, value }) => Number.isFinite(hour + value));
  if (!curveName || !isDrawable) return <WithoutWidget slot={slot} />;

  const isOwn = node?.kind === 'object';
  const isEditable = isOwn && !form.isReadOnly;
  const points = isOwn ? corners : [];
  const valueAt = timeFunction(curves);
  const selectedIndex = Math.min(chosenIndex, points.length - 1);
  const selected = points[selectedIndex];

  const move = (index: number, to: TimePoint): void =>
    form.edit('Move a point', movePoint(path, index, to), pathId([...path, index]));
  const retime = (hour: number): void => {
    form.edit('Move a point', retimePoint(path, selectedIndex, hour), pathId([...path, selectedIndex]));
    choose(points.filter((point) => point !== selected && point.hour < hour).length);
  };
  const remove = (index: number): void => form.edit('Remove a point', removePoint(path, index));
  const add = (hour: number, value = roundTo(valueAt(hour), 2)): void => {
    form.edit('Add a point', addPoint(path, { hour, value }));
    choose(points.filter((point) => point.hour < hour).length);
  };
  const handles = points.map(({ hour, value }, index): Handle => ({
    label: `${label} point ${index + 1}`,
    text: `${value} at ${clockText(hour)}`,
    x: hour,
    y: value,
    isSelected: index === selectedIndex,
    move: ({ x, y }) => move(index, { hour: x, value: y }),
    remove: () => remove(index),
    select: () => choose(index),
  }));
  const otherWay = isOwn ? 'Use a preset' : 'Draw your own';
  const switchWay = (): void =>
    form.edit(otherWay, (json) => setValue(json, path, isOwn ? 'day' : pointsFollowing(curves)));

  return (
    <SlotRow slot={slot} isWide>
      <div className={styles.stack}>
        <Plot
          label={label}
          xAxis={DAY}
          yAxis={{ low: 0, high: Math.max(1, ...corners.map(({ value }) => value)), step: VOLUME_STEP }}
          tickStep={TICK_HOURS}
          textOf={clockText}
          valueAt={valueAt}
          corners={corners.map(({ hour }) => hour)}
          now={now}
          handles={isEditable ? handles : []}
          onAdd={isEditable ? ({ x, y }) => add(x, y) : undefined}
        />
        <div className={styles.line}>
          {!isOwn && <Chips slot={slot} item={curveName} />}
          {isEditable && selected && (
            <>
              <CaptionedNumber
                caption="Hour"
                aria-label="Hour of the point"
                value={roundTo(selected.hour, 3)}
                step={DAY.step}
                parse={parseHour}
                format={clockText}
                onCommit={retime}
              />
              <CaptionedNumber
                caption="volume"
                aria-label="Volume of the point"
                value={selected.value}
                step={VOLUME_STEP}
                onCommit={(value) => move(selectedIndex, { ...selected, value })}
              />
            </>
          )}
          {!form.isReadOnly && (
            <div className={styles.tools}>
              {isOwn && (
                <>
                  <IconButton icon={Plus} label="Add a point" onClick={() => add(emptiestHour(points))} />
                  <IconButton
                    icon={Minus}
                    label="Remove the point"
                    disabled={points.length < 2}
                    onClick={() => remove(selectedIndex)}
                  />
                </>
              )}
              <Button look="quiet" onClick={switchWay}>
                {otherWay}
              </Button>
            </div>
          )}
        </div>
      </div>
    </SlotRow>
  );
}
