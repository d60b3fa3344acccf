import { InputError } from '#shared/basics/input-error.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import { inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { isList, nameIn, valueAt, type JsonValue } from '#shared/text/json/value.ts';
import { documentIn } from '../documents.ts';
import { pathOf, placeOf, ROOT, type Slot } from '../load/layout.ts';
import type { Engine, Region, Sound } from '../model.ts';

/**
 * A definition in the merged view of its file, whichever packs it comes from. To add a bad feature to a sound and a
 * block to a group, as the smallest patch:
 *
 *     const patcher = new Patcher(model.stack, engine);
 *     const sound = patcher.sound(region, region.sounds[0]);
 *     patcher.edit(sound, (json) => appendItem(json, [...sound.jsonPath, 'bad-features'], 'rock'));
 *     const group = patcher.definition('blockGroup', 'rock');
 *     patcher.edit(group, (json) => appendItem(json, group.jsonPath, 'tuff'));
 *     return { title: 'Keep it out of caves', files: patcher.files };
 */
export interface Definition {
  readonly file: LayeredFile;
  /** In `file.merged`. */
  readonly jsonPath: JsonPath;
  /** As written, before any edit, without defaults. Undefined for one that does not exist yet. */
  readonly value: JsonValue | undefined;
}

/** Where version 6 keeps each kind, and where version 5 does. */
const SLOTS = {
  region: ['regions/', 'regions.json'],
  dimension: ['dimensions/', 'dimensions.json'],
  feature: ['features/', 'features.json'],
  blockGroup: ['blockgroups/', 'blockgroups/'],
  collection: ['sound_collections/', 'sound_collections/'],
  category: ['sound_categories/', 'sound_categories/'],
} as const satisfies Record<string, readonly [Slot, Slot]>;

export type DefinitionKind = keyof typeof SLOTS;

const definitionAt = (file: LayeredFile, jsonPath: JsonPath): Definition => ({
  file,
  jsonPath,
  value: valueAt(file.merged, jsonPath) ?? undefined,
});

/** A name that is not in the list gives the place after its end, where `setValue` appends. */
function itemNamed(name: string, { file, jsonPath, value }: Definition): Definition {
  const items = isList(value) ? value : [];
  const index = items.findLastIndex((item) => String(nameIn(item) ?? null) === name);
  return definitionAt(file, [...jsonPath, index < 0 ? items.length : index]);
}

/** Collects edits to the definitions of one engine, of either version, and gives the smallest patch for them all. */
export class Patcher {
  private readonly layeredFiles = new Map<string, LayeredFile>();
  private readonly editors = new Map<LayeredFile, JsonEditor[]>();

  constructor(
    private readonly stack: PackStack,
    private readonly engine: Pick<Engine, 'name' | 'version'>,
  ) {}

  /** One that does not exist yet is made by setting a value at its `jsonPath`. In version 5, give that its `name`. */
  definition(kind: DefinitionKind, name: string): Definition {
    const slot = SLOTS[kind][this.engine.version === '6' ? 0 : 1];
    const whole = this.wholeFile(slot, name);
    return slot.endsWith('/') ? whole : itemNamed(name, whole);
  }

  /** A general region, or a dimension's. */
  region({ name, dimension }: Pick<Region, 'name' | 'dimension'>): Definition {
    if (dimension === undefined) return this.definition('region', name);
    return itemNamed(name, this.regionsOf(dimension));
  }

  /** The list of a dimension's own regions. */
  regionsOf(dimension: string): Definition {
    if (this.engine.version === '5') return this.wholeFile('dimension_regions/', dimension);
    return this.listIn(this.definition('dimension', dimension), 'regions');
  }

  listIn({ file, jsonPath }: Definition, key: string): Definition {
    return definitionAt(file, [...jsonPath, key]);
  }

  /** The list of a region's own sounds. */
  sounds(region: Pick<Region, 'id' | 'name' | 'dimension'>): Definition {
    if (this.engine.version === '5') return this.wholeFile('sounds/', region.id);
    return this.listIn(this.region(region), 'sounds');
  }

  /** A collection's sound is found in the collection, so an edit reaches every region that uses it. */
  sound(
    region: Pick<Region, 'id' | 'name' | 'dimension'>,
    { name, collection }: Pick<Sound, 'name' | 'collection'>,
  ): Definition {
    if (collection === undefined) return itemNamed(name, this.sounds(region));
    return this.collectionSound(collection, name.slice(collection.length + 1));
  }

  collectionSound(collection: string, name: string): Definition {
    return itemNamed(name, this.listIn(this.definition('collection', collection), 'sounds'));
  }

  /** Edits to one file run in the order given, each on the outcome of the last. */
  edit({ file }: Definition, editor: JsonEditor): this {
    this.editors.set(file, [...(this.editors.get(file) ?? []), editor]);
    return this;
  }

  /** Throws an `InputError` for what the mod lets no pack do, such as taking a block out of a base pack's group. */
  get files(): FileChange[] {
    return [...this.editors].flatMap(([file, editors]) => file.edit((json) => inSequence(json, editors)));
  }

  private wholeFile(slot: Slot, name: string): Definition {
    const { stack, engine } = this;
    const type = documentIn(slot, engine.version);
    if (!type) throw new InputError(`AmbientSounds ${engine.version} has no ${slot.slice(0, -1).replace('_', ' ')}.`);
    // Version 6 reads a file whatever its extension, and stacks only those of one path.
    const present = engine.version === '6' ? stack.pathsUnder(`${ROOT}${engine.name}/${slot}${name}`) : [];
    const path = present.findLast((other) => placeOf(other)?.name === name) ?? pathOf(engine.name, slot, name);
    const file = this.layeredFiles.get(path) ?? LayeredFile.in(stack, path, type);
    this.layeredFiles.set(path, file);
    return definitionAt(file, []);
  }
}
