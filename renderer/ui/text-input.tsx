import clsx from 'clsx';
import { useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import styles from './controls.module.css';

/** A plain input in the studio's style, for filters and dialogs. */
export function Input({ className, ...rest }: ComponentProps<'input'>): ReactNode {
  return <input spellCheck={false} className={clsx(styles.input, className)} {...rest} />;
}

interface TextInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  onCommit(value: string): void;
  readonly accepts?: (typed: string) => boolean;
}

/** Commits on Enter or on leaving, so that half-typed text never reaches a file. Escape takes the typing back. */
export function TextInput({ value, onCommit, accepts, onKeyDown, ...rest }: TextInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isRefused = typed !== undefined && accepts?.(typed) === false;
  const commit = (): void => {
    if (typed !== undefined && typed !== value && !isRefused) onCommit(typed);
    setTyped(undefined);
  };
  const handleKey = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === 'Enter' && !isRefused) commit();
    else if (event.key === 'Escape' || event.key === 'ArrowUp' || event.key === 'ArrowDown') setTyped(undefined);
    onKeyDown?.(event);
  };
  return (
    <Input
      value={typed ?? value}
      aria-invalid={isRefused || undefined}
      // With nothing typed, Undo belongs to the document.
      data-committed={typed === undefined || undefined}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={commit}
      onKeyDown={handleKey}
      {...rest}
    />
  );
}

interface NumberInputProps extends Omit<TextInputProps, 'value' | 'onCommit' | 'accepts'> {
  readonly value: number | undefined;
  onCommit(value: number): void;
  /** Without it, an empty box is refused. */
  onClear?(): void;
  readonly isInteger?: boolean;
  /** What the arrow keys add. */
  readonly step?: number;
  /** For numbers with a notation of their own, such as hours. NaN refuses the text. */
  readonly parse?: ((typed: string) => number) | undefined;
  readonly format?: (value: number) => string;
}

const parseNumber = (typed: string): number => (typed.trim() === '' ? NaN : Number(typed.replace(',', '.')));

export function NumberInput(props: NumberInputProps): ReactNode {
  const {
    value,
    onCommit,
    onClear,
    isInteger = false,
    step = 1,
    parse = parseNumber,
    format = String,
    className,
    ...rest
  } = props;
  const isNumber = isInteger ? Number.isInteger : Number.isFinite;
  const stepBy = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const from = value ?? (parseNumber(rest.placeholder ?? '') || 0);
    onCommit(roundTo(from + (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1), 6));
  };
  return (
    <TextInput
      inputMode="decimal"
      className={clsx(styles.number, className)}
      value={value === undefined ? '' : format(value)}
      accepts={(typed) => (typed.trim() === '' ? onClear !== undefined : isNumber(parse(typed)))}
      onCommit={(typed) => (typed.trim() === '' ? onClear?.() : onCommit(parse(typed)))}
      onKeyDown={stepBy}
      {...rest}
    />
  );
}
