import clsx from 'clsx';
import { Command } from 'cmdk';
import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { ClippedStart } from './clipped-start.tsx';
import controls from './controls.module.css';
import { keepMovedFocus } from './focus.ts';
import { bestMatches } from './matching.ts';
import styles from './overlay.module.css';

export interface PickerOption {
  readonly value: string;
  readonly label?: string;
  readonly help?: string;
  /** Shown beside the label, and searched too. */
  readonly group?: string | undefined;
}

export interface PickerListProps {
  readonly label: string;
  readonly options: readonly (string | PickerOption)[];
  onPick(value: string): void;
  /** Whatever is typed can be picked too, such as a mod's biome. */
  readonly takesAnyText?: boolean;
  /** The text to start from, when a name is edited rather than chosen. */
  readonly initialSearch?: string;
}

const MAX_SHOWN_OPTIONS = 100;

/** A search box over a list. */
export function PickerList({ label, options, onPick, takesAnyText, initialSearch = '' }: PickerListProps): ReactNode {
  const [search, setSearch] = useState(initialSearch);
  const all = options.map((option): PickerOption => (typeof option === 'string' ? { value: option } : option));
  const byName = bestMatches(all, search, (option) => option.label ?? option.value);
  const described = all.filter(({ help }) => help !== undefined);
  const byMeaning = bestMatches(described, search, ({ value, group = '', help }) => `${value} ${group} ${help}`);
  const matches = [...new Set([...byName, ...byMeaning])];
  const typed = search.trim();
  const offersTyped = takesAnyText && typed !== '' && !all.some(({ value }) => value === typed);
  return (
    <Command label={label} shouldFilter={false} loop>
      <Command.Input
        autoFocus
        onFocus={(event) => event.target.select()}
        className={styles.search}
        value={search}
        onValueChange={setSearch}
        placeholder={takesAnyText ? 'Search, or type any name' : 'Search'}
      />
      <Command.List className={styles.options}>
        {matches.slice(0, MAX_SHOWN_OPTIONS).map(({ value, label: shown = value, help, group }) => (
          <Command.Item key={value} value={`=${value}`} className={styles.option} onSelect={() => onPick(value)}>
            {group && <em>{group}</em>}
            <span>{shown}</span>
            {help && <small>{help}</small>}
          </Command.Item>
        ))}
        {offersTyped && (
          <Command.Item value="typed" className={clsx(styles.option, styles.typed)} onSelect={() => onPick(typed)}>
            Use “{typed}”
          </Command.Item>
        )}
      </Command.List>
      {matches.length === 0 && !offersTyped && <p className={styles.footnote}>Nothing to choose from.</p>}
      {matches.length > MAX_SHOWN_OPTIONS && (
        <p className={styles.footnote}>
          {(matches.length - MAX_SHOWN_OPTIONS).toLocaleString('en')} more. Type to narrow the list.
        </p>
      )}
    </Command>
  );
}

/** Opens a `PickerList` from any button. */
export function PickerPopover({ children, onPick, ...list }: PickerListProps & { children: ReactElement }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const pick = (value: string): void => {
    setIsOpen(false);
    onPick(value);
  };
  return (
    <Popover.Root open={isOpen} onOpenChange={setIsOpen} modal>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={styles.picker}
          aria-label={list.label}
          align="start"
          sideOffset={3}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
        >
          <PickerList {...list} onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

interface PickerProps extends PickerListProps {
  readonly value: string;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  readonly className?: string | undefined;
  /** Keeps the end of a value that is too long. */
  readonly clipsStart?: boolean;
}

/** One name of many. */
export function Picker(props: PickerProps): ReactNode {
  const { value, placeholder = 'Choose…', disabled, className, clipsStart, ...list } = props;
  const shown = clipsStart ? <ClippedStart text={value} /> : <span>{value}</span>;
  return (
    <PickerPopover {...list}>
      <button
        type="button"
        className={clsx(controls.input, controls.picker, className)}
        aria-label={list.label}
        disabled={disabled}
      >
        {value === '' ? <span data-empty>{placeholder}</span> : shown}
        <ChevronDown />
      </button>
    </PickerPopover>
  );
}
