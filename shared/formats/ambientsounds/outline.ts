import { byCodeUnit } from '#shared/basics/words.ts';
import { settingsItems, targetIn, withDistinctKeys } from '#shared/format-kit/outline-parts.ts';
import { createFileChange, entryActions, fileActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineIcon, OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { soundListTarget, soundTarget } from './audio-targets.ts';
import type { Slot } from './documents.ts';
import { PLACEHOLDER_EVENT } from './fields/conditions.ts';
import { CONFIG_PATH, engineFilesOf, pathOf } from './load/layout.ts';
import { selectedName } from './load/load.ts';
import { soundIdOf, type AmbientModel, type Dimension, type Engine, type Named, type Region } from './model.ts';
import { addAction, appendChange, overrideItemAction, type ListHome } from './outline-edits.ts';

interface Kind {
  readonly noun: string;
  readonly heading: string;
  readonly icon: OutlineIcon;
  /** Where version 6 keeps it, one to a file. */
  readonly folder: Slot;
  /** Where version 5 keeps it, if as a list. */
  readonly list?: Slot;
  readonly template: (name: string) => Readonly<Record<string, JsonInput>> | readonly JsonInput[];
}

const KINDS = {
  dimension: {
    noun: 'dimension',
    heading: 'Dimensions',
    icon: 'dimension',
    folder: 'dimensions/',
    list: 'dimensions.json',
    template: (name) => ({ 'dimension-names': [name], 'biome-selector': { always: true } }),
  },
  region: {
    noun: 'region',
    heading: 'Regions',
    icon: 'region',
    folder: 'regions/',
    list: 'regions.json',
    template: () => ({ volume: 1 }),
  },
  feature: {
    noun: 'feature',
    heading: 'Features',
    icon: 'feature',
    folder: 'features/',
    list: 'features.json',
    template: () => ({ groups: [], 'low-count': 10, 'high-count': 50 }),
  },
  blockGroup: {
    noun: 'block group',
    heading: 'Block groups',
    icon: 'blocks',
    folder: 'blockgroups/',
    template: () => [],
  },
  collection: {
    noun: 'collection',
    heading: 'Collections',
    icon: 'collection',
    folder: 'sound_collections/',
    template: () => ({ sounds: [] }),
  },
  category: {
    noun: 'category',
    heading: 'Categories',
    icon: 'category',
    folder: 'sound_categories/',
    template: () => ({ volume: 1 }),
  },
} satisfies Record<string, Kind>;

type Parts = Pick<OutlineItem, 'actions' | 'audioTarget' | 'children'>;

class EngineOutline {
  constructor(
    private readonly stack: PackStack,
    private readonly engine: Engine,
  ) {}

  items(): OutlineItem[] {
    const { engine } = this;
    const shared = [
      ...settingsItems(this.stack.top(pathOf(engine.name, 'engine.json')), 'engine', 'Engine settings'),
      this.heading(KINDS.region, engine.regions, (region) => this.regionParts(region)),
      this.heading(KINDS.dimension, engine.dimensions, (dimension) => this.dimensionParts(dimension)),
      this.heading(KINDS.feature, engine.features),
      this.heading(KINDS.blockGroup, engine.blockGroups),
    ];
    if (engine.version === '5') return shared;
    const collections = this.heading(KINDS.collection, engine.collections, ({ value, sounds }) => {
      const home = this.listIn(value, 'sounds');
      return {
        actions: this.addSound(sounds, home),
        audioTarget: home && soundListTarget(this.stack, sounds, home),
        children: sounds.map((sound) => ({
          ...this.listItem(sound, 'sound', home),
          audioTarget: soundTarget(this.stack, sound),
        })),
      };
    });
    return [...shared, collections, this.heading(KINDS.category, engine.categories)];
  }

  private heading<Item extends Named<object>>(
    kind: Kind,
    definitions: readonly Item[],
    partsOf?: (definition: Item) => Parts,
  ): OutlineItem {
    const { stack, engine } = this;
    const list = engine.version === '5' ? kind.list : undefined;
    const home = list && { path: pathOf(engine.name, list), jsonPath: [] };
    const add = addAction(kind.noun, definitions, (title, name) =>
      home
        ? appendChange(title, stack, home, { name, ...kind.template(name) })
        : createFileChange(title, stack, pathOf(engine.name, kind.folder, name), printJsonFile(kind.template(name))),
    );
    const children = definitions.map((definition) => {
      const item = home
        ? { ...this.listItem(definition, kind.noun, home), icon: kind.icon }
        : this.wholeFileItem(kind, definition.name, locationOf(definition.value).file);
      const parts = partsOf?.(definition);
      return { ...item, ...parts, actions: [...(parts?.actions ?? []), ...(item.actions ?? [])] };
    });
    const items = [...children, ...this.unloadedItems(kind, list, definitions)];
    // By path, as the mod reads a folder, so that a file keeps its place while it is broken.
    const all = withDistinctKeys(list ? items : items.toSorted((a, b) => byCodeUnit(`${a.key}.json`, `${b.key}.json`)));
    return { key: kind.folder, label: kind.heading, icon: 'group', actions: [add], children: all };
  }

  /** Files that the game skips stay in the outline, so that they can be mended. */
  private unloadedItems(kind: Kind, list: Slot | undefined, definitions: readonly Named<object>[]): OutlineItem[] {
    const loaded = new Set(definitions.map(({ name }) => name));
    const files = engineFilesOf(this.stack.own).filter(
      ({ engine, slot }) => engine === this.engine.name && slot === (list ?? kind.folder),
    );
    if (!list) return files.flatMap(({ name, file }) => (loaded.has(name) ? [] : this.wholeFileItem(kind, name, file)));
    const broken = files.filter(({ file }) =>
      this.engine.problems.some((problem) => problem.breaksFile && problem.location.file === file),
    );
    return broken.map(({ file }) => ({
      key: list,
      label: fileNameOf(file.path),
      icon: 'file',
      target: targetIn(file),
    }));
  }

  private wholeFileItem(kind: Kind, name: string, loaded: PackFile): OutlineItem {
    const file = this.stack.own.files.get(loaded.path) ?? loaded;
    const pathFor = (copy: string): string => pathOf(this.engine.name, kind.folder, copy);
    const actions = fileActions(this.stack, file, { noun: kind.noun, name, pathFor });
    return { key: name, label: name, icon: kind.icon, target: targetIn(file), actions };
  }

  private listItem({ name, value }: Named<object>, noun: string, home: ListHome | undefined): OutlineItem {
    const location = locationOf(value);
    const { file } = location;
    const jsonPath = jsonPathOf(location);
    const isOverridable = file.basePack !== undefined && home !== undefined;
    const actions = isOverridable
      ? [overrideItemAction(this.stack, value, home)]
      : entryActions(file, jsonPath, { noun, name });
    return { key: name, label: name, icon: 'sound', target: targetIn(file, jsonPath), actions };
  }

  /** A list inside a version 6 definition. That of a base pack is extended by a patch, if it is a whole file. */
  private listIn(value: object, key: string): ListHome | undefined {
    const location = locationOf(value);
    const jsonPath = jsonPathOf(location);
    if (location.file.basePack !== undefined && jsonPath.length > 0) return undefined;
    // A patch resets these to their defaults unless it repeats them.
    const kept = Object.entries(value).filter(([name, kept]) =>
      name === 'mute'
        ? kept === true
        : ['volume', 'day', 'night'].includes(name) && typeof kept === 'number' && kept !== 1,
    );
    const wrap = (items: JsonInput): JsonInput => ({ stack: 'add', ...Object.fromEntries(kept), [key]: items });
    return { path: location.file.path, jsonPath: [...jsonPath, key], wrap };
  }

  private addSound(siblings: readonly Named<unknown>[], home: ListHome | undefined): OutlineAction[] {
    if (!home) return [];
    return [
      addAction('sound', siblings, (title, name) =>
        appendChange(title, this.stack, home, { name, files: [PLACEHOLDER_EVENT] }),
      ),
    ];
  }

  private regionParts(region: Region): Parts {
    const { name, version } = this.engine;
    const home =
      version === '6'
        ? this.listIn(region.value, 'sounds')
        : { path: pathOf(name, 'sounds/', region.id), jsonPath: [] };
    const children = region.sounds.map((sound) => {
      const item = { ...this.listItem(sound, 'sound', home), soundId: soundIdOf(region, sound) };
      // A collection's sound is changed under the collection, where it is plain that all its regions are affected.
      return sound.collection === undefined
        ? { ...item, audioTarget: soundTarget(this.stack, sound) }
        : { ...item, actions: [] };
    });
    const audioTarget = home && soundListTarget(this.stack, region.sounds, home);
    return { actions: this.addSound(region.sounds, home), audioTarget, children };
  }

  private dimensionParts(dimension: Dimension): Parts {
    const { name: engineName, version } = this.engine;
    const ownFile = { path: pathOf(engineName, 'dimension_regions/', dimension.name), jsonPath: [] };
    const home = version === '6' ? this.listIn(dimension.value, 'regions') : ownFile;
    const children = dimension.regions.map((region): OutlineItem => {
      const item = this.listItem(region, 'region', home);
      const parts = this.regionParts(region);
      return { ...item, ...parts, icon: 'region', actions: [...(parts.actions ?? []), ...(item.actions ?? [])] };
    });
    const add =
      home && addAction('region', dimension.regions, (title, name) => appendChange(title, this.stack, home, { name }));
    return { actions: add ? [add] : [], children };
  }
}

export function outlineOf(model: AmbientModel): OutlineItem[] {
  const { stack } = model;
  const ownEngines = new Set(engineFilesOf(stack.own).map(({ engine }) => engine));
  const shown = model.engines.filter(
    ({ name, files }) => ownEngines.has(name) || (name === selectedName(model.config) && files.length > 0),
  );
  const engines = shown.flatMap((engine): OutlineItem[] => {
    const children = new EngineOutline(stack, engine).items();
    return shown.length === 1
      ? children
      : [{ key: engine.name, label: `Engine ${engine.name}`, icon: 'group', children }];
  });
  return [...settingsItems(stack.top(CONFIG_PATH), 'config.json', 'List of engines'), ...engines];
}
