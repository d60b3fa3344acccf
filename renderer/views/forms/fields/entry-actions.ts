import { ArrowDown, ArrowUp, Copy, Maximize2, Pencil, Trash2 } from 'lucide-react';
import { unusedName } from '#shared/basics/words.ts';
import type { Change } from '#shared/pack/change.ts';
import { removeValue, renameKey } from '#shared/text/json/edit.ts';
import { childOf, pathId, type JsonPath } from '#shared/text/json/tree.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { respell } from '#renderer/state/documents/respell.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { itemsIn, keysTo } from '#renderer/state/navigation/outline-items.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import type { MenuItem } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { askName } from '../blocks/ask-name.tsx';
import type { Form } from '../form-context.tsx';
import { duplicateEntry, swapSteps, type Entry, type Step } from '../model/entries.ts';
import type { Slot } from '../model/slot.ts';

export function refuseTakenKey({ node }: Slot, key: string): string | undefined {
  return childOf(node, key) && `There is already one called “${key}”.`;
}

/** Where the outline can duplicate an entry, its format knows what the copy must not share, such as a caption. */
function outlineDuplicateOf({ address }: Form, jsonPath: JsonPath, name: string): Promise<Change> | undefined {
  const placed = itemsIn(useAnalysis.getState().outlines).find(
    ({ item: { target } }) =>
      target && keyOf(target) === keyOf(address) && pathId(target.jsonPath ?? []) === pathId(jsonPath),
  );
  const title = placed?.item.actions?.find(({ role }) => role === 'duplicate')?.title;
  if (!placed || title === undefined) return undefined;
  return invoke('engine:run-action', { formatId: placed.formatId, keys: keysTo(placed), title, name });
}

interface EntryPlace {
  readonly container: Slot;
  readonly entries: readonly Entry[];
  readonly entry: Entry;
  readonly title: string;
  /** Told where each entry goes, or undefined for one that is removed, so that open cards stay open. */
  onRearrange(destinationOf: (step: Step) => Step | undefined): void;
}

/** The menu of one entry of a list or a map. */
export function entryActions(form: Form, { container, entries, entry, title, onRearrange }: EntryPlace): MenuItem[] {
  const { path } = container;
  const { step } = entry;
  const open = { title: 'Open on its own', icon: Maximize2, run: () => form.file.open([...path, step]) };
  const browsing = entry.node.kind === 'object' ? [open] : [];
  if (form.isReadOnly) return browsing;

  const shifted = (other: Step, by: number): Step =>
    typeof other === 'number' && other > Number(step) ? other + by : other;
  const duplicate = async (): Promise<void> => {
    const copy = typeof step === 'number' ? step + 1 : unusedName(step, (key) => !!childOf(container.node, key));
    const byOutline = typeof copy === 'string' && outlineDuplicateOf(form, [...path, step], copy);
    if (byOutline) await applyChange({ ...(await byOutline), reveal: undefined });
    else form.edit(`Duplicate ${title}`, duplicateEntry(path, step, copy));
    onRearrange((other) => shifted(other, 1));
    form.show([...path, copy]);
  };
  const remove = (): void => {
    form.edit(`Remove ${title}`, (json) => removeValue(json, [...path, step]));
    onRearrange((other) => (other === step ? undefined : shifted(other, -1)));
  };
  const rename = (): void =>
    askName({
      title: 'Rename',
      initial: title,
      refuse: (key) => (key === step ? undefined : refuseTakenKey(container, key)),
      async onAnswer(key) {
        if (key === step) return;
        const place = form.file.ownPlaceOf([...path, step]);
        const renameAlone = (): void => form.edit(`Rename ${title}`, (json) => renameKey(json, [...path, step], key));
        if (place) await respell({ ...place, part: 'key' }, key, renameAlone);
        else renameAlone();
        onRearrange((other) => (other === step ? key : other));
      },
    });
  const move = (by: number, item: Omit<MenuItem, 'run'>): MenuItem[] => {
    const neighbour = entries[entries.indexOf(entry) + by]?.step;
    if (neighbour === undefined) return [];
    const swapped = new Map<Step, Step>().set(step, neighbour).set(neighbour, step);
    const run = (): void => {
      form.edit(`Move ${title}`, swapSteps(path, step, neighbour));
      if (typeof step === 'number') onRearrange((other) => swapped.get(other) ?? other);
    };
    return [{ ...item, run }];
  };
  return [
    ...browsing,
    ...(typeof step === 'string' ? [{ title: 'Rename…', icon: Pencil, run: rename }] : []),
    { title: 'Duplicate', icon: Copy, run: () => reportFailure(duplicate()) },
    ...move(-1, { title: 'Move up', icon: ArrowUp }),
    ...move(1, { title: 'Move down', icon: ArrowDown }),
    { title: 'Remove', icon: Trash2, run: remove },
  ];
}
