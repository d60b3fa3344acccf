import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import type { ListField, MapField } from '#shared/schema/field.ts';
import { concrete, initialValueOf } from '#shared/schema/navigate.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { pathId } from '#shared/text/json/tree.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { matcherFor } from '#renderer/ui/matching.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { askName } from '../blocks/ask-name.tsx';
import { Card } from '../blocks/card.tsx';
import { ProblemNotes } from '../blocks/problem-notes.tsx';
import { AnyField, problemsAt, useForm, useSpotlightInside } from '../form-context.tsx';
import { addToList, entriesIn, newItemFor, titleOf, type Step } from '../model/entries.ts';
import { nounOf, shapeOf } from '../model/shapes.ts';
import type { Slot, SlotProps } from '../model/slot.ts';
import { summaryOf } from '../model/summary.ts';
import { AddButton } from './add-button.tsx';
import { ChangeMark } from './change-mark.tsx';
import { entryActions, refuseTakenKey } from './entry-actions.ts';
import styles from './fields.module.css';
import { ObjectFields } from './object-fields.tsx';

const PAGE_SIZE = 50;
/** A file may have several long lists, and drawing hundreds of cards at once would stall the window. */
const SHARED_PAGE_SIZE = 15;
const FILTER_FROM_COUNT = 12;

export interface EntryViewProps extends SlotProps {
  readonly isOpen: boolean;
  onToggle(): void;
}

/** An object as a card, and anything else as a row. */
function EntryView({ slot, isOpen, onToggle }: EntryViewProps): ReactNode {
  const form = useForm();
  const { field, node, path, label, menu } = slot;
  const shape = shapeOf(field, node, form.type.coercion);
  if (!node || shape?.kind !== 'object' || form.widgets[field.widget ?? '']) {
    return <AnyField slot={{ ...slot, field: { ...field, help: '' } }} />;
  }
  const card = { id: pathId(path), title: label, summary: summaryOf(node, field), isOpen, onToggle, menu };
  return (
    <Card {...card} extras={<ChangeMark slot={slot} />} problems={problemsAt(form, path, 'within')}>
      <ProblemNotes problems={problemsAt(form, path, 'here')} className={styles.inset} />
      <ObjectFields slot={{ ...slot, field: shape }} />
    </Card>
  );
}

function AddEntry({ slot }: SlotProps<ListField | MapField>): ReactNode {
  const form = useForm();
  const { field, node, path } = slot;
  const title = `Add ${nounOf(field.kind === 'list' ? field.item : field.value)}`;
  const add = (): void => {
    if (field.kind === 'list') {
      form.edit(title, addToList(path, newItemFor(node, field.item, form.type.version)));
      return form.show([...path, entriesIn(node).length]);
    }
    const onAnswer = (key: string): void => {
      form.edit(title, (json) => setValue(json, [...path, key], initialValueOf(field.value, form.type.version)));
      form.show([...path, key]);
    };
    askName({ title, initial: '', refuse: (key) => refuseTakenKey(slot, key), onAnswer });
  };
  return <AddButton onClick={add}>{title}</AddButton>;
}

interface EntryListProps extends SlotProps<ListField | MapField> {
  /** For a widget that draws entries its own way. */
  readonly renderEntry?: (props: EntryViewProps) => ReactNode;
  readonly addButton?: ReactNode;
  /** It is the only long list of its form. */
  readonly isAlone?: boolean;
}

/** The entries of a list or a map, filtered and in pages once there are many. */
export function EntryList({ slot, renderEntry, addButton, isAlone }: EntryListProps): ReactNode {
  const pageSize = isAlone ? PAGE_SIZE : SHARED_PAGE_SIZE;
  const form = useForm();
  const field = concrete(slot.field.kind === 'list' ? slot.field.item : slot.field.value);
  const entries = entriesIn(slot.node);
  const [openSteps, setOpenSteps] = useState<readonly Step[]>(() =>
    entries.length === 1 && !renderEntry ? entries.map(({ step }) => step) : [],
  );
  const [{ search, page }, setView] = useState({ search: '', page: 0 });

  const matches = matcherFor(search);
  const found = entries.filter(
    (entry) => !search || matches(`${titleOf(entry, field)} ${summaryOf(entry.node, field)}`),
  );
  const first = Math.max(0, Math.min(page, Math.ceil(found.length / pageSize) - 1)) * pageSize;
  const shown = found.slice(first, first + pageSize);
  useSpotlightInside(slot.path, (step) => {
    setOpenSteps([...openSteps, step]);
    if (shown.some((entry) => entry.step === step)) return;
    setView({ search: '', page: Math.floor(entries.findIndex((entry) => entry.step === step) / pageSize) });
  });

  const turn = (by: number): void => setView({ search, page: first / pageSize + by });
  const onRearrange = (destinationOf: (step: Step) => Step | undefined): void =>
    setOpenSteps((steps) => steps.flatMap((step) => destinationOf(step) ?? []));
  const isLong = entries.length >= FILTER_FROM_COUNT || search !== '';
  const add = !form.isReadOnly && (addButton ?? <AddEntry slot={slot} />);
  return (
    <>
      {isLong && (
        <div className={styles.toolbar}>
          <Input
            type="search"
            aria-label={`Filter ${slot.label}`}
            placeholder="Filter"
            value={search}
            onChange={(event) => setView({ search: event.target.value, page: 0 })}
          />
          {found.length > pageSize && (
            <>
              <span>{`${first + 1}–${first + shown.length} of ${found.length.toLocaleString('en')}`}</span>
              <IconButton icon={ChevronLeft} label="Previous page" disabled={first === 0} onClick={() => turn(-1)} />
              <IconButton
                icon={ChevronRight}
                label="Next page"
                disabled={first + pageSize >= found.length}
                onClick={() => turn(1)}
              />
            </>
          )}
          {add}
        </div>
      )}
      {shown.map((entry) => {
        const { step, node } = entry;
        const label = titleOf(entry, field);
        const menu = entryActions(form, { container: slot, entries, entry, title: label, onRearrange });
        const entrySlot: Slot = { field, node, label, menu, path: [...slot.path, step] };
        const isOpen = openSteps.includes(step);
        const onToggle = (): void =>
          setOpenSteps(isOpen ? openSteps.filter((other) => other !== step) : [...openSteps, step]);
        const props = { slot: entrySlot, isOpen, onToggle };
        return <Fragment key={step}>{renderEntry?.(props) ?? <EntryView {...props} />}</Fragment>;
      })}
      {search !== '' && found.length === 0 && <p className={styles.nothing}>Nothing matches. Try fewer words.</p>}
      {!isLong && add}
    </>
  );
}
