import { InputError } from '#shared/basics/input-error.ts';
import { settingsItems, targetIn, withDistinctKeys } from '#shared/format-kit/outline-parts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { AudioTarget } from '#shared/pack/audio-target.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { editableJsonOf, entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineIcon, OutlineItem } from '#shared/pack/outline.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { insertItem } from '#shared/text/json/edit.ts';
import { RawJson, type JsonInput } from '#shared/text/json/print.ts';
import { nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import { soundListTarget, soundTarget } from '../ambientsounds/audio-targets.ts';
import { PLACEHOLDER_EVENT } from '../ambientsounds/fields/conditions.ts';
import type { Named } from '../ambientsounds/model.ts';
import { addAction, appendChange } from '../ambientsounds/outline-edits.ts';
import type { LegacyModel } from './model.ts';
import { lowerCaseId } from './patterns.ts';
import { sourceListTarget, sourceTarget } from './version-2/audio-targets.ts';
import { loadEngine2 } from './version-2/load.ts';
import { loadEngine3, type Engine3, type Region } from './version-3/load.ts';

interface Entry {
  readonly name?: string;
}

const named = <Value extends Entry>(values: readonly Value[]): Named<Value>[] =>
  values.map((value) => ({ name: value.name ?? '', value }));

const pathOf = (value: object): JsonPath => jsonPathOf(locationOf(value));

/** The items and actions of one engine file. That of a base pack can only be overridden whole. */
class Outliner {
  private readonly isOwn: boolean;

  constructor(
    readonly stack: PackStack,
    private readonly file: PackFile,
  ) {
    this.isOwn = file.basePack === undefined;
  }

  heading(label: string, actions: readonly OutlineAction[], children: readonly OutlineItem[]): OutlineItem {
    return { key: label, label, icon: 'group', actions, children: withDistinctKeys(children) };
  }

  entry(value: Entry, noun: OutlineIcon, first: readonly OutlineAction[] = [], children?: OutlineItem[]): OutlineItem {
    const [name, jsonPath] = [value.name ?? `unnamed ${noun}`, pathOf(value)];
    return {
      key: name,
      label: name,
      icon: noun,
      target: targetIn(this.file, jsonPath),
      actions: [...first, ...entryActions(this.file, jsonPath, { noun, name })],
      children: children && withDistinctKeys(children),
    };
  }

  add(
    noun: string,
    taken: readonly Entry[],
    jsonPath: JsonPath,
    more: Record<string, JsonInput> = {},
  ): OutlineAction[] {
    const home = { path: this.file.path, jsonPath };
    const add = addAction(noun, named(taken), (title, name) =>
      appendChange(title, this.stack, home, { name, ...more }),
    );
    return this.isOwn ? [add] : [];
  }

  regionTarget(region: Region['value']): AudioTarget | undefined {
    const home = { path: this.file.path, jsonPath: [...pathOf(region), 'sounds'] };
    const append = (items: JsonInput[]): Change => appendChange('', this.stack, home, ...items);
    return this.isOwn ? soundListTarget(this.stack, named(region.sounds ?? []), append) : undefined;
  }

  /** A new entry goes first, since one after a catch-all would never be chosen. */
  addDimension(taken: readonly Entry[], key: string): OutlineAction[] {
    const add = addAction('dimension', named(taken), (title, name) => ({
      ...editChange(
        title,
        this.file,
        insertItem(editableJsonOf(this.file), ['dimensions'], 0, { name, [key]: [name] }),
      ),
      reveal: { path: this.file.path, jsonPath: ['dimensions', 0] },
    }));
    return this.isOwn ? [add] : [];
  }

  /** A sound of version 2 has no name. It goes by its event. */
  addSource(): OutlineAction[] {
    const title = 'Add sound';
    const run: OutlineAction['run'] = (source) => {
      if (source.trim() === '') throw new InputError('Name the sound event to play.');
      return appendChange(title, this.stack, { path: this.file.path, jsonPath: ['sounds'] }, { source });
    };
    const asksName = { initial: PLACEHOLDER_EVENT, hint: 'The sound event to play.', suggests: SOUND_EVENT };
    return this.isOwn ? [{ role: 'add', title, asksName, run }] : [];
  }

  source(value: { readonly source?: string }, soundId: string | undefined): OutlineItem {
    const { file } = this;
    const item = this.entry(value as Entry, 'sound');
    const label = keyOf(soundId ?? lowerCaseId(value.source ?? 'no event'));
    const run: OutlineAction['run'] = () => {
      const [jsonPath, document] = [pathOf(value), editableJsonOf(file)];
      const { start, end } = nodeAt(jsonOf(file).root, jsonPath) ?? { start: 0, end: 0 };
      const index = Number(jsonPath.at(-1)) + 1;
      const edits = insertItem(document, ['sounds'], index, new RawJson(document.text.slice(start, end)));
      return {
        ...editChange('Duplicate sound', file, edits),
        reveal: { path: file.path, jsonPath: ['sounds', index] },
      };
    };
    const actions = item.actions?.map((action) =>
      action.role === 'duplicate' ? { role: action.role, title: action.title, run } : action,
    );
    const audioTarget = this.isOwn ? sourceTarget(this.stack, value) : undefined;
    return { ...item, key: label, label, soundId, actions, audioTarget };
  }
}

function outline3(outliner: Outliner, engine: Engine3): OutlineItem[] {
  const allRegions = engine.regions.map(({ value }) => value);
  const regionItem = ({ value, sounds }: Region): OutlineItem => ({
    ...outliner.entry(
      value,
      'region',
      outliner.add('sound', value.sounds ?? [], [...pathOf(value), 'sounds'], { files: [PLACEHOLDER_EVENT] }),
      sounds.map((sound) => ({
        ...outliner.entry(sound.value, 'sound'),
        soundId: sound.id,
        audioTarget: soundTarget(outliner.stack, sound),
      })),
    ),
    audioTarget: outliner.regionTarget(value),
  });
  const regionsOf = (owner: Region['dimension']): OutlineItem[] =>
    engine.regions.filter(({ dimension }) => dimension === owner).map(regionItem);
  const dimensions = engine.dimensions.map((value) =>
    outliner.entry(
      value,
      'dimension',
      outliner.add('region', allRegions, [...pathOf(value), 'regions']),
      regionsOf(value),
    ),
  );
  return [
    outliner.heading('Regions', outliner.add('region', allRegions, ['regions']), regionsOf(undefined)),
    outliner.heading('Dimensions', outliner.addDimension(engine.dimensions, 'dimension-names'), dimensions),
  ];
}

/** Entries that the game skips stay in the outline, so that they can be fixed. */
function outline2(outliner: Outliner, file: PackFile): OutlineItem[] {
  const engine = loadEngine2(file);
  const { sounds = [], regions = [], dimensions = [] } = engine.reading.value ?? {};
  const ids = new Map(engine.sounds.map(({ value, id }) => [value, id]));
  const targetFor = (region?: string): AudioTarget | undefined =>
    file.basePack === undefined ? sourceListTarget(outliner.stack, file.path, region) : undefined;
  const regionItems = regions.map((value) => ({
    ...outliner.entry(value, 'region'),
    audioTarget: value.name ? targetFor(value.name) : undefined,
  }));
  const dimensionItems = dimensions.map((value) => outliner.entry(value, 'dimension'));
  const sources = sounds.map((value) => outliner.source(value, ids.get(value)));
  return [
    { ...outliner.heading('Sounds', outliner.addSource(), sources), audioTarget: targetFor() },
    outliner.heading('Regions', outliner.add('region', regions, ['regions']), regionItems),
    outliner.heading('Dimensions', outliner.addDimension(dimensions, 'location'), dimensionItems),
  ];
}

export function outlineOf({ stack, file, version, game }: LegacyModel): OutlineItem[] {
  if (!file) return [];
  const outliner = new Outliner(stack, file);
  const parts = version === '2' ? outline2(outliner, file) : outline3(outliner, loadEngine3(file, game));
  return [...settingsItems(file, 'engine', 'Engine'), ...parts];
}
