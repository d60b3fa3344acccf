import clsx from 'clsx';
import { RotateCcw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import type { MenuItem } from '#renderer/ui/menu.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { RowMark } from '../../marks.tsx';
import { useHelpLines } from './form-page.tsx';
import { MoreMenu } from './more-menu.tsx';
import { ProblemNotes } from './problem-notes.tsx';
import styles from './row.module.css';

export interface RowProps {
  /** Its `data-path`, by which it is found and scrolled to. */
  readonly id: string;
  readonly label: string;
  /** Its start is shown under the control, and all of it in the label's tooltip. */
  readonly help?: string | undefined;
  /** An unset row is greyed. */
  readonly isSet: boolean;
  readonly onReset?: (() => void) | undefined;
  /** For a row that has no default to go back to. */
  readonly onRemove?: (() => void) | undefined;
  readonly menu?: readonly MenuItem[] | undefined;
  readonly problems?: readonly ListedProblem[];
  /** Shown after the label, where the opened pack changes the value. */
  readonly changeMark?: ReactNode;
  /** The control needs the whole width of a narrow form. */
  readonly isWide?: boolean;
  readonly children?: ReactNode;
}

function Actions({ label, onReset, onRemove, menu = [], holdsMuch }: RowProps & { holdsMuch?: boolean }): ReactNode {
  const reset = onReset ? [{ title: 'Reset', icon: RotateCcw, run: onReset }] : [];
  // One stray click should not take a whole list away.
  const needsMenu = holdsMuch || menu.length > 0;
  return (
    <div className={styles.actions}>
      {needsMenu && <MoreMenu label={label} items={[...menu, ...reset]} />}
      {!needsMenu && onReset && <IconButton icon={RotateCcw} label={`Reset ${label}`} onClick={onReset} />}
      {onRemove && <IconButton icon={X} label={`Remove ${label}`} onClick={onRemove} />}
    </div>
  );
}

/** The first sentence, and the next too after one that is too short to say much. */
const OPENING = /^.{32,}?\.(?= [A-Z])/;

function HelpLine({ help }: Pick<RowProps, 'help'>): ReactNode {
  const { areShown } = useHelpLines();
  if (!areShown || !help) return undefined;
  return (
    <Tooltip text={help}>
      <p className={styles.help}>{OPENING.exec(help)?.[0] ?? help}</p>
    </Tooltip>
  );
}

/** A label on the left and its control on the right. */
export function Row(props: RowProps): ReactNode {
  const { id, label, help, isSet, problems = [], isWide, children } = props;
  return (
    <div className={clsx(styles.row, isWide && styles.wide)} data-path={id} data-unset={!isSet || undefined}>
      <div className={styles.label}>
        <Tooltip text={help}>
          <span>{label}</span>
        </Tooltip>
        {props.changeMark}
        <RowMark id={id} />
      </div>
      <div className={styles.control} data-control>
        {children}
      </div>
      <Actions {...props} />
      <HelpLine help={help} />
      <ProblemNotes problems={problems} className={styles.notes} />
    </div>
  );
}

export interface GroupProps {
  readonly count?: number;
  /** Shown after the label. */
  readonly extras?: ReactNode;
  readonly children: ReactNode;
}

/** A label above content that takes the whole width, such as cards. */
export function Group(props: RowProps & GroupProps): ReactNode {
  const { id, label, help, isSet, problems = [], count, extras, children } = props;
  return (
    <div role="group" aria-label={label} className={styles.group} data-path={id}>
      <div className={styles.groupHead} data-unset={!isSet || undefined}>
        <span className={styles.label}>
          {label}
          {count !== undefined && count > 0 && <small>{count.toLocaleString('en')}</small>}
          {props.changeMark}
          {extras}
          <RowMark id={id} />
        </span>
        <HelpLine help={help} />
        <Actions {...props} holdsMuch />
      </div>
      <ProblemNotes problems={problems} />
      {children}
    </div>
  );
}

interface SectionProps {
  readonly title: string | undefined;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, action, children }: SectionProps): ReactNode {
  return (
    <div className={styles.section}>
      {title !== undefined && (
        <div className={styles.sectionHead}>
          <h3>{title}</h3>
          {action}
        </div>
      )}
      {children}
    </div>
  );
}
