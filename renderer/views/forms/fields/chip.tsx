import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '#shared/pack/problem.ts';
import { Button } from '#renderer/ui/button.tsx';
import { PickerPopover, type PickerListProps } from '#renderer/ui/picker.tsx';
import styles from './fields.module.css';

interface ChipProps extends Omit<PickerListProps, 'label'> {
  readonly name: string;
  readonly caption?: string | undefined;
  /** More than the caption has room for. */
  readonly hint?: string | undefined;
  readonly disabled: boolean;
  readonly severity?: Severity | undefined;
  readonly isOn?: boolean | undefined;
  /** The opened pack adds it to a base pack's list. */
  readonly isMine?: boolean;
  readonly onRemove?: (() => void) | undefined;
  /** Shown before the name. */
  readonly children?: ReactNode;
}

/** One name of a list. A click picks another. */
export function Chip({
  name,
  caption,
  hint,
  disabled,
  severity,
  isOn,
  isMine,
  onRemove,
  children,
  ...list
}: ChipProps): ReactNode {
  return (
    <span className={styles.chip} data-severity={severity} data-on={isOn} data-mine={isMine || undefined}>
      {children}
      <PickerPopover {...list} label={`Change ${name}`}>
        <button type="button" className={styles.chipName} title={hint ? `${name}\n${hint}` : name} disabled={disabled}>
          {name || '(empty)'}
          {caption && <small> {caption}</small>}
        </button>
      </PickerPopover>
      {!disabled && onRemove && (
        <Button look="quiet" icon={X} aria-label={`Remove ${name}`} className={styles.chipButton} onClick={onRemove} />
      )}
    </span>
  );
}

export function AddChip({ children, ...list }: PickerListProps & { readonly children?: ReactNode }): ReactNode {
  return (
    <PickerPopover {...list}>
      <Button look="quiet" icon={Plus} aria-label={list.label} className={styles.addChip}>
        {children}
      </Button>
    </PickerPopover>
  );
}
