import type { ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import styles from './findings.module.css';

const FIGURES = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const SHARES = new Intl.NumberFormat('en', { style: 'percent', maximumFractionDigits: 1 });

type Figure = number | null | undefined;

const isKnown = (value: Figure): value is number => Number.isFinite(value);

export const figureText = (value: Figure): string => (isKnown(value) ? FIGURES.format(value) : '–');
export const shareText = (value: Figure): string => (isKnown(value) ? SHARES.format(value) : '–');

interface BarProps {
  readonly label: string;
  readonly value: Figure;
  readonly max: number;
  /** Thresholds to mark on it. */
  readonly ticks?: readonly number[];
}

export function Bar({ label, value, max, ticks = [] }: BarProps): ReactNode {
  const percentOf = (figure: Figure): string => `${clamp(isKnown(figure) ? figure / max : 0, 0, 1) * 100}%`;
  return (
    <span
      role="meter"
      aria-label={label}
      aria-valuenow={isKnown(value) ? value : 0}
      aria-valuemax={max}
      className={styles.bar}
    >
      <i style={{ width: percentOf(value) }} />
      {ticks.map((tick, index) => (
        <b key={index} style={{ left: percentOf(tick) }} />
      ))}
    </span>
  );
}
