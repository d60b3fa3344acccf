import { byCodeUnit } from '#shared/basics/words.ts';
import { settingsItems, targetIn, withDistinctKeys } from '#shared/format-kit/outline-parts.ts';
import {
  createFileChange,
  entryActions,
  fileActions,
  gamePathOf,
  requireLegalName,
} from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineIcon, OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { soundListTarget, soundTarget } from './audio-targets.ts';
import { PLACEHOLDER_EVENT } from './fields/conditions.ts';
import { CONFIG_PATH, engineFilesOf, pathOf, type Slot } from './load/layout.ts';
import { selectedName } from './load/load.ts';
import {
  soundIdOf,
  type AmbientModel,
  type Dimension,
  type Engine,
  type Named,
  type Region,
  type Sound,
} from './model.ts';
import { addAction, appendChange } from './outline-edits.ts';
import { appendPatch, layeredItemActions } from './patch/outline-actions.ts';
import { Patcher, type Definition, type DefinitionKind } from './patch/patcher.ts';

interface Kind {
  readonly id: DefinitionKind;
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
    id: 'dimension',
    noun: 'dimension',
    heading: 'Dimensions',
    icon: 'dimension',
    folder: 'dimensions/',
    list: 'dimensions.json',
    template: (name) => ({ 'dimension-names': [name], 'biome-selector': { always: true } }),
  },
  region: {
    id: 'region',
    noun: 'region',
    heading: 'Regions',
    icon: 'region',
    folder: 'regions/',
    list: 'regions.json',
    template: () => ({ volume: 1 }),
  },
  feature: {
    id: 'feature',
    noun: 'feature',
    heading: 'Features',
    icon: 'feature',
    folder: 'features/',
    list: 'features.json',
    template: () => ({ groups: [], 'low-count': 10, 'high-count': 50 }),
  },
  blockGroup: {
    id: 'blockGroup',
    noun: 'block group',
    heading: 'Block groups',
    icon: 'blocks',
    folder: 'blockgroups/',
    template: () => [],
  },
  collection: {
    id: 'collection',
    noun: 'collection',
    heading: 'Collections',
    icon: 'collection',
    folder: 'sound_collections/',
    template: () => ({ sounds: [] }),
  },
  category: {
    id: 'category',
    noun: 'category',
    heading: 'Categories',
    icon: 'category',
    folder: 'sound_categories/',
    template: () => ({ volume: 1 }),
  },
} satisfies Record<string, Kind>;

type Parts = Pick<OutlineItem, 'actions' | 'audioTarget' | 'children'>;

class EngineOutline {
  private readonly patcher: Patcher;

  constructor(
    private readonly stack: PackStack,
    private readonly engine: Engine,
  ) {
    this.patcher = new Patcher(stack, engine);
  }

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
    const collections = this.heading(KINDS.collection, engine.collections, ({ name, sounds }) => ({
      ...this.soundListParts(sounds, () => this.patcher.listIn(this.patcher.definition('collection', name), 'sounds')),
      children: sounds.map((sound) => this.soundItem(sound, () => this.patcher.collectionSound(name, sound.name))),
    }));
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
        ? {
            ...this.listItem(
              definition,
              kind.noun,
              kind.id === 'feature' ? undefined : () => this.patcher.definition(kind.id, definition.name),
            ),
            icon: kind.icon,
          }
        : this.wholeFileItem(kind, definition.name, locationOf(definition.value).file);
      const parts = partsOf?.(definition);
      return { ...item, ...parts, actions: [...(parts?.actions ?? []), ...(item.actions ?? [])] };
    });
    const items = [...children, ...this.unloadedItems(kind, list, definitions)];
    // By path, as the mod reads a folder, so that a file keeps its place while it is broken.
    const all = withDistinctKeys(list ? items : items.toSorted((a, b) => byCodeUnit(`${a.key}.json`, `${b.key}.json`)));
    return { key: kind.folder, label: kind.heading, icon: 'group', actions: [add], children: all };
  }

  /** Files that the game skips stay in the outline, so that they can be fixed. */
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
    const actions = this.isLayered(file)
      ? this.layeredFileActions(kind, name, file)
      : fileActions(this.stack, file, { noun: kind.noun, name, pathFor });
    return { key: name, label: name, icon: kind.icon, target: targetIn(file), actions };
  }

  /** A base pack has the file, whether or not the opened pack has it too. */
  private isLayered({ path }: PackFile): boolean {
    return this.stack.bases.some(({ files }) => files.has(gamePathOf(path)));
  }

  private layeredFileActions({ id, noun, folder }: Kind, name: string, { path, basePack }: PackFile): OutlineAction[] {
    const duplicate: OutlineAction = {
      role: 'duplicate',
      title: `Duplicate ${noun}`,
      asksName: { initial: `${name}_copy` },
      run: (copyName) => {
        requireLegalName(copyName);
        const { text } = this.patcher.definition(id, name).file.json;
        return createFileChange(duplicate.title, this.stack, pathOf(this.engine.name, folder, copyName), text);
      },
    };
    const title = `Revert ${noun}`;
    const revert: OutlineAction = { role: 'revert', title, run: () => ({ title, files: [{ kind: 'delete', path }] }) };
    return basePack === undefined ? [duplicate, revert] : [duplicate];
  }

  /** Without `find`, an item of a base pack cannot be changed. */
  private listItem({ name, value }: Named<object>, noun: string, find: (() => Definition) | undefined): OutlineItem {
    const location = locationOf(value);
    const { file } = location;
    const jsonPath = jsonPathOf(location);
    const [isMine, isRemovable] = [file.basePack === undefined, this.engine.version === '6'];
    const actions =
      find && this.isLayered(file)
        ? layeredItemActions({ noun, name, isMine, isRemovable, find })
        : entryActions(file, jsonPath, { noun, name });
    return { key: name, label: name, icon: 'sound', target: targetIn(file, jsonPath), actions };
  }

  private soundItem(sound: Sound, find: () => Definition): OutlineItem {
    return { ...this.listItem(sound, 'sound', find), audioTarget: soundTarget(this.stack, sound, find) };
  }

  private soundListParts(sounds: readonly Sound[], find: () => Definition): Parts {
    return {
      actions: [
        addAction('sound', sounds, (title, name) => appendPatch(title, find(), [{ name, files: [PLACEHOLDER_EVENT] }])),
      ],
      audioTarget: soundListTarget(this.stack, sounds, (items) => appendPatch('', find(), items)),
    };
  }

  private regionParts(region: Region): Parts {
    const children = region.sounds.map((sound) => {
      const item = {
        ...this.soundItem(sound, () => this.patcher.sound(region, sound)),
        soundId: soundIdOf(region, sound),
      };
      // A collection's sound is changed under the collection, where it is plain that all its regions are affected.
      return sound.collection === undefined ? item : { ...item, actions: [], audioTarget: undefined };
    });
    return { ...this.soundListParts(region.sounds, () => this.patcher.sounds(region)), children };
  }

  private dimensionParts(dimension: Dimension): Parts {
    const children = dimension.regions.map((region): OutlineItem => {
      const item = this.listItem(region, 'region', () => this.patcher.region(region));
      const parts = this.regionParts(region);
      return { ...item, ...parts, icon: 'region', actions: [...(parts.actions ?? []), ...(item.actions ?? [])] };
    });
    const add = addAction('region', dimension.regions, (title, name) =>
      appendPatch(title, this.patcher.regionsOf(dimension.name), [{ name }]),
    );
    return { actions: [add], children };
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
