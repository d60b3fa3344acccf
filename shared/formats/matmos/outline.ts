import { InputError } from '#shared/basics/input-error.ts';
import { settingsItems, targetIn, withDistinctKeys } from '#shared/format-kit/outline-parts.ts';
import { editChange } from '#shared/pack/change.ts';
import { editableJsonOf, entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineIcon, OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Field } from '#shared/schema/field.ts';
import { initialValueOf } from '#shared/schema/navigate.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import { eventTarget, machineTarget } from './audio-targets.ts';
import type { Database } from './database.ts';
import { addExpansion, overrideExpansion } from './edits/add-expansion.ts';
import { mergeExpansions } from './edits/merge.ts';
import { removalOf } from './edits/remove-expansion.ts';
import { removeUnused } from './edits/remove-unused.ts';
import { CONDITION, DYNAMIC, LIST, SET } from './fields/logic.ts';
import { MACHINE } from './fields/machine.ts';
import { BLOCK_CHANGE, EVENT } from './fields/sounds.ts';
import { logicOf } from './logic/compile.ts';
import { hasDatabase, type Expansion, type Listing, type MatmosModel } from './model.ts';
import { EXPANSIONS_PATH, NEGATION, PACK_INFO_PATH, soundIdOf, type SectionName } from './names.ts';

interface Heading {
  readonly label: string;
  readonly noun: string;
  readonly icon: OutlineIcon;
  readonly path: JsonPath;
  readonly field: Field;
  entriesOf(value: Database['value']): ReadonlyMap<string, unknown> | undefined;
  readonly audioTargetOf?: typeof machineTarget;
}

const section = (noun: SectionName): Omit<Heading, 'label' | 'icon' | 'field'> => ({
  noun,
  path: [noun],
  entriesOf: (value) => value[noun],
});

const HEADINGS: readonly Heading[] = [
  { ...section('machine'), label: 'Machines', icon: 'machine', field: MACHINE, audioTargetOf: machineTarget },
  { ...section('set'), label: 'Sets', icon: 'collection', field: SET },
  { ...section('condition'), label: 'Conditions', icon: 'condition', field: CONDITION },
  { ...section('event'), label: 'Events', icon: 'event', field: EVENT, audioTargetOf: eventTarget },
  { ...section('dynamic'), label: 'Dynamics', icon: 'feature', field: DYNAMIC },
  { ...section('list'), label: 'Lists', icon: 'category', field: LIST },
  {
    label: 'Block changes',
    noun: 'block change',
    icon: 'blocks',
    path: ['soundeffects', 'blockchange'],
    field: BLOCK_CHANGE,
    entriesOf: ({ soundeffects }) => soundeffects?.blockchange,
  },
];

function addAction(file: PackFile, { noun, path, field }: Heading): OutlineAction {
  const title = `Add ${noun}`;
  const run: OutlineAction['run'] = (name) => {
    const [document, jsonPath] = [editableJsonOf(file), [...path, name]];
    if (name.trim() === '') throw new InputError(`Give the ${noun} a name.`);
    if (nodeAt(document.root, jsonPath)) throw new InputError(`The ${noun} "${name}" already exists.`);
    if (noun === 'set' && name.startsWith(NEGATION))
      throw new InputError('To a machine, ! in front of a name means "not". Start with something else.');
    const edits = setValue(document, jsonPath, initialValueOf(field, undefined));
    return { ...editChange(title, file, edits), reveal: { path: file.path, jsonPath } };
  };
  return { role: 'add', title, asksName: { initial: `New ${noun}` }, run };
}

/** A machine with a pair plays as two, each with a meter of its own. */
function soundsOf({ name: expansion, database }: Expansion, key: string): Partial<OutlineItem> {
  const halves = logicOf(database).machines.filter((machine) => machine.key === key && machine.half);
  if (halves.length === 0) return { soundId: soundIdOf(expansion, key) };
  const target = targetIn(database.file, ['machine', key]);
  return {
    children: halves.map(({ name, half = '' }) => ({
      key: half,
      label: half,
      icon: 'sound',
      target,
      soundId: soundIdOf(expansion, name),
    })),
  };
}

function headingItem(stack: PackStack, expansion: Expansion, heading: Heading): OutlineItem {
  const { file, value } = expansion.database;
  const { label, noun, icon, path } = heading;
  const children = Array.from(heading.entriesOf(value)?.keys() ?? [], (name): OutlineItem => ({
    key: name,
    label: name,
    icon,
    target: targetIn(file, [...path, name]),
    actions: entryActions(file, [...path, name], { noun, name }),
    ...(noun === 'machine' && soundsOf(expansion, name)),
    audioTarget: heading.audioTargetOf?.(stack, expansion.database, name),
  }));
  const actions = file.basePack === undefined ? [addAction(file, heading)] : [];
  return { key: noun, label, icon: 'group', actions, children };
}

function expansionActions({ listings, stack }: MatmosModel, expansion: Expansion): OutlineAction[] {
  if (expansion.pack !== stack.own) return [];
  const others = listings.filter(hasDatabase).filter((other) => other.pack === stack.own && other !== expansion);
  const previewed = { role: 'other', isPreviewed: true } as const;
  return [
    { ...previewed, title: 'Remove unused entries', run: () => removeUnused(expansion.database) },
    ...others.map((other) => ({
      ...previewed,
      title: `Merge into ${other.title}${others.some((one) => one !== other && one.title === other.title) ? ` (${other.name})` : ''}`,
      run: () => mergeExpansions(expansion, other),
    })),
  ];
}

function overrideActions(model: MatmosModel, expansion: Expansion): OutlineAction[] {
  if (expansion.pack === model.stack.own || !model.expansions.includes(expansion)) return [];
  return [{ role: 'override', title: 'Override in this pack', run: () => overrideExpansion(model, expansion) }];
}

function deleteActions({ stack }: MatmosModel, listing: Listing): OutlineAction[] {
  const title = 'Delete expansion';
  return listing.pack === stack.own
    ? [{ role: 'delete', title, run: () => ({ title, files: removalOf(listing) }) }]
    : [];
}

function expansionItem(model: MatmosModel, listing: Listing): OutlineItem {
  const key = listing.name;
  const list = listing.pack.files.get(EXPANSIONS_PATH);
  const actions = deleteActions(model, listing);
  if (!hasDatabase(listing))
    return { key, label: `${listing.title} (no file)`, icon: 'file', target: list && targetIn(list), actions };
  const target = targetIn(listing.database.file);
  if (!listing.database.reading) return { key, label: `${listing.title} (old XML)`, icon: 'file', target, actions };
  return {
    key,
    label: listing.title,
    icon: 'region',
    target,
    actions: [...expansionActions(model, listing), ...overrideActions(model, listing), ...actions],
    children: HEADINGS.map((heading) => headingItem(model.stack, listing, heading)),
  };
}

export function outlineOf(model: MatmosModel): OutlineItem[] {
  const { stack, listings } = model;
  const [info, list] = [stack.own.files.get(PACK_INFO_PATH), stack.own.files.get(EXPANSIONS_PATH)];

  const ownFirst = listings.toSorted((a, b) => Number(b.pack === stack.own) - Number(a.pack === stack.own));
  const children = withDistinctKeys(ownFirst.map((listing) => expansionItem(model, listing)));
  const add: OutlineAction = {
    role: 'add',
    title: 'Add expansion',
    asksName: { initial: 'My sounds', hint: 'Players see this name on its volume slider.' },
    run: (name) => addExpansion(model, name),
  };
  return [
    ...settingsItems(info, 'pack', 'Soundpack details'),
    ...settingsItems(list, 'list', 'Expansion list'),
    { key: 'expansions', label: 'Expansions', icon: 'group', actions: [add], children },
  ];
}
