import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  OPERATOR_WORDS,
  OPERATORS,
  parseEquation,
  printEquation,
  solves,
  type Comparison,
  type Equation,
} from '#shared/formats/ambientsounds-legacy/version-2/equation.ts';
import { pathId, textOf } from '#shared/text/json/tree.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { useReading } from '#renderer/views/forms/use-reading.ts';
import { CaptionedNumber, WithoutWidget } from '#renderer/views/forms/widgets/number-parts.tsx';
import { Plot, type Axis, type Handle } from '#renderer/views/forms/widgets/plot.tsx';
import styles from '#renderer/views/forms/widgets/widgets.module.css';
import own from './equation.module.css';

const HEIGHT: Axis = { low: 0, high: 256, step: 1 };

/** By the reading that the equation tests. */
const AXES: Readonly<Record<string, Axis>> = {
  temperature: { low: -1, high: 2, step: 0.05 },
  treesPerChunk: { low: 0, high: 50, step: 1 },
  relativeHeight: { low: -64, high: 128, step: 1 },
  y: HEIGHT,
};

const OPTIONS = OPERATORS.map((value) => ({ value, label: OPERATOR_WORDS[value] }));

/** The limit that the equation lacks, at the end of the scale where it changes nothing yet. */
function nextPart(equation: Equation, { low, high }: Axis): Comparison {
  const hasLowerLimit = equation.some(({ operator }) => operator.startsWith('>'));
  return hasLowerLimit ? { operator: '<=', limit: high } : { operator: '>=', limit: low };
}

/** An equation such as `>0.5&<=2`, shown as its parts in words and as the range in which it is true. */
export function EquationWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const now = useReading(slot.field);
  const equation = slot.node ? parseEquation(textOf(slot.node) ?? '') : [];
  if (!equation) return <WithoutWidget slot={slot} />;

  const usual = AXES[slot.field.reading ?? ''] ?? HEIGHT;
  const limits = equation.map(({ limit }) => limit).filter(Number.isFinite);
  const axis = { ...usual, low: Math.min(usual.low, ...limits), high: Math.max(usual.high, ...limits) };
  // The mod cannot read an empty equation, so the last part takes the key with it.
  const write = (parts: Equation): void => (parts.length > 0 ? form.set(slot, printEquation(parts)) : slot.reset?.());
  const change = (index: number, part: Partial<Comparison>): void =>
    write(equation.map((old, at) => (at === index ? { ...old, ...part } : old)));
  const remove = (index: number): void => write(equation.toSpliced(index, 1));
  const nameOf = (index: number): string => `${slot.label} limit ${index + 1}`;
  const handles = equation.map(({ operator, limit }, index): Handle => ({
    label: nameOf(index),
    text: `${OPERATOR_WORDS[operator]} ${limit}`,
    x: limit,
    y: 1,
    move: ({ x }) => change(index, { limit: x }),
    remove: () => remove(index),
  }));

  return (
    <SlotRow slot={slot} isWide>
      <div className={styles.stack}>
        <Plot
          label={slot.label}
          xAxis={axis}
          valueAt={(x) => Number(solves(equation, x))}
          corners={limits}
          now={now}
          handles={form.isReadOnly ? [] : handles}
        />
        <div className={styles.line}>
          {equation.length === 0 && <span className={styles.aside}>Any value. Add a limit with +.</span>}
          {equation.map(({ operator, limit }, index) => (
            <div key={index} className={own.part}>
              {index > 0 && <span className={styles.aside}>and</span>}
              <Select
                label={`${slot.label} comparison ${index + 1}`}
                value={operator}
                options={OPTIONS}
                disabled={form.isReadOnly}
                onChange={(chosen) => change(index, { operator: chosen })}
              />
              <CaptionedNumber
                caption=""
                aria-label={nameOf(index)}
                data-path={index === 0 ? pathId(slot.path) : undefined}
                value={limit}
                step={axis.step}
                onCommit={(typed) => change(index, { limit: typed })}
              />
              {!form.isReadOnly && equation.length > 1 && (
                <IconButton icon={X} label={`Remove ${nameOf(index).toLowerCase()}`} onClick={() => remove(index)} />
              )}
            </div>
          ))}
          {!form.isReadOnly && (
            <div className={styles.tools}>
              <IconButton
                icon={Plus}
                label={`Add a limit to ${slot.label.toLowerCase()}`}
                onClick={() => write([...equation, nextPart(equation, usual)])}
              />
            </div>
          )}
        </div>
      </div>
    </SlotRow>
  );
}
