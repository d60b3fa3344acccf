import clsx from 'clsx';
import { Slider as RadixSlider, Switch as RadixSwitch, ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './controls.module.css';
import { dragPromptly } from './prompt-drag.ts';

interface ControlProps<Value> {
  /** The accessible name. */
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
  readonly disabled?: boolean;
  readonly className?: string;
}

interface SliderProps extends ControlProps<number> {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The value is a default or follows from something else. */
  readonly isImplied?: boolean;
  /** A drag has ended, or a key has moved it. */
  onCommit?(value: number): void;
}

export function Slider({ label, value, onChange, onCommit, isImplied, className, ...rest }: SliderProps): ReactNode {
  return (
    <RadixSlider.Root
      className={clsx(styles.slider, isImplied && styles.implied, className)}
      value={[value]}
      onValueChange={([moved = value]) => onChange(moved)}
      onValueCommit={([moved = value]) => onCommit?.(moved)}
      onPointerDown={dragPromptly}
      // The dividers between panes measure themselves at every move that reaches them.
      onPointerMove={(event) => event.buttons > 0 && event.stopPropagation()}
      {...rest}
    >
      <RadixSlider.Track className={styles.track}>
        <RadixSlider.Range className={styles.range} />
      </RadixSlider.Track>
      <RadixSlider.Thumb className={styles.thumb} aria-label={label} />
    </RadixSlider.Root>
  );
}

export function Switch({ label, value, onChange, className, disabled }: ControlProps<boolean>): ReactNode {
  return (
    <RadixSwitch.Root
      className={clsx(styles.switch, className)}
      aria-label={label}
      checked={value}
      onCheckedChange={onChange}
      disabled={disabled}
    >
      <RadixSwitch.Thumb className={styles.knob} />
    </RadixSwitch.Root>
  );
}

interface ChoiceProps<Value extends string> extends ControlProps<Value> {
  readonly options: readonly { readonly value: Value; readonly label: string }[];
}

/** One of a few. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, onChange, options, className, disabled } = props;
  return (
    <ToggleGroup.Root
      type="single"
      className={clsx(styles.segmented, className)}
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
      disabled={disabled}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value} className={styles.segment}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

/** One of a fixed list. A value that is not on the list is still shown. */
export function Select<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, onChange, options, className, disabled } = props;
  const shown = options.some((option) => option.value === value) ? options : [{ value, label: value }, ...options];
  return (
    <select
      className={clsx(styles.input, styles.select, className)}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value as Value)}
      disabled={disabled}
    >
      {shown.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
