import { parseBlockEntry, type BlockFilter } from '#shared/formats/ambientsounds/block-entry.ts';
import { withVariants } from '#shared/formats/ambientsounds/check/sites.ts';
import type { Condition } from '#shared/formats/ambientsounds/fields/conditions.ts';
import { isSelectorKey } from '#shared/formats/ambientsounds/fields/dimension.ts';
import type { FeatureValue } from '#shared/formats/ambientsounds/fields/feature.ts';
import { regionsByReference, soundIdOf } from '#shared/formats/ambientsounds/model.ts';
import type { Dimension, Engine, Region } from '#shared/formats/ambientsounds/model.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isWritten } from '#shared/schema/origin.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { unlessEmpty } from '../unless.ts';
import { eventConverter } from './events.ts';
import { fileNamer } from './file-names.ts';
import type { Job, Json, SoundIds } from './job.ts';
import { Layout6, soundNameIn6, type SourceDimension } from './layout-6.ts';
import { blocksOfMaterial } from './material-blocks.ts';
import { ENGINE_VERSION_6, olderScanOf } from './settings-6.ts';
import type { AmbientNotes } from './wording.ts';

/** Above every priority that stands for a `mute`. Priority protects only a sound that mutes, however little. */
const RESISTANT = { 'mute-priority': 2 };
const INAUDIBLE_MUTE = 0.00001;

const DEFAULTS: Readonly<Record<string, unknown>> = { volume: 1, day: 1, night: 1, pitch: 1, 'random-offset': true };
const NEW_KEYS: Readonly<Record<string, string>> = {
  category: 'channel',
  'min-height-relative': 'max-height-relative',
  'max-height-relative': 'min-height-relative',
};
/** Keys that had no effect, or that are written elsewhere. */
const LEFT_OUT = new Set([
  'name',
  'files',
  'chances',
  'stack',
  'mute-resistant',
  'block-scan-distance',
  'air-pocket-distance',
]);
const UNUSED_IN_ENTITY = new Set(['level', 'scores']);

/** The members that version 5 has read, without those in `LEFT_OUT`. */
const membersOf = (value: object): [string, JsonInput][] => Object.entries(value).filter(([key]) => !LEFT_OUT.has(key));

function blocksIn6(filter: BlockFilter): readonly string[] {
  if ('id' in filter) return [filter.kind === 'tag' ? `#${filter.id}` : filter.id];
  return filter.name === 'water' || filter.name === 'lava' ? [filter.name] : blocksOfMaterial(filter.name);
}

function blockEntryIn6(entry: string, { hasMaterials }: Engine, notes: AmbientNotes): string[] {
  const { filters = [] } = parseBlockEntry(entry, '5', hasMaterials);
  const [head, ...more] = filters.filter((filter) => filter.kind !== 'state');
  const states = filters.flatMap((filter) => (filter.kind === 'state' ? `${filter.name}=${filter.value}` : []));
  const blocks = head ? blocksIn6(head) : [];
  if (blocks.length === 0) notes.add('block-entry-lost');
  else if (more.length > 0) notes.add('block-entry-cut');
  else if (head?.kind === 'material') notes.add('block-entry-material');
  return blocks.map((block) => (states.length > 0 ? `${block}[${states.join(',')}]` : block));
}

class FiveToSix {
  readonly soundIds: SoundIds = new Map();
  private readonly layout: Layout6<Region, Dimension & SourceDimension<Region>>;
  private readonly byReference: ReadonlyMap<string, Region>;
  private readonly featureNames: ReadonlyMap<string, string>;
  private readonly eventOf: (event: string) => string;

  constructor(
    private readonly job: Job,
    private readonly engine: Engine,
    private readonly name: string,
  ) {
    const dimensions = engine.dimensions.map((dimension) => ({
      ...dimension,
      names: dimension.value['dimension-names'],
      badNames: dimension.value['bad-dimension-names'] ?? [],
    }));
    this.layout = new Layout6(job, name, dimensions, engine.regions);
    this.byReference = regionsByReference(engine);
    const nameOf = fileNamer();
    this.featureNames = new Map([...new Set(engine.features.map((one) => one.name))].map((old) => [old, nameOf(old)]));
    this.eventOf = eventConverter(job, '6');
  }

  write(): void {
    const { job, engine, layout } = this;
    const { settings } = engine;
    job.converting('engine settings', settings, (notes) =>
      layout.write('engine.json', '', {
        name: this.name,
        ...Object.fromEntries(membersOf(settings).filter(([key]) => isWritten(settings, key))),
        version: ENGINE_VERSION_6,
        ...olderScanOf(settings['air-pocket-distance']),
        solids: settings.solids?.flatMap((entry) => blockEntryIn6(entry, this.engine, notes)),
      }),
    );
    layout.writeAll(
      (region, notes) => this.region(region, notes),
      ({ value }, notes) => {
        const members = membersOf(value).filter(
          ([key, member]) => !key.endsWith('-names') && !(key === 'mute' && !member),
        );
        const convert = (key: string, member: JsonInput): JsonInput | undefined =>
          isSelectorKey(key) ? value[key] && this.condition(value[key], notes) : member;
        return Object.fromEntries(members.map(([key, member]) => [key, convert(key, member)]));
      },
    );
    for (const [old, name] of this.featureNames) this.writeFeature(old, name);
    for (const { name, value } of engine.blockGroups) {
      job.converting(`block group ${name}`, value, (notes) =>
        layout.write(
          'blockgroups/',
          name,
          value.flatMap((entry) => blockEntryIn6(entry, this.engine, notes)),
        ),
      );
    }
  }

  private writeFeature(old: string, name: string): void {
    const values = this.engine.features.filter((feature) => feature.name === old).map(({ value }) => value);
    const plain = (value: FeatureValue): Json => Object.fromEntries(membersOf(value));
    const [first] = values;
    if (!first) return;
    this.job.converting(`feature ${old}`, first, (notes) => {
      if (name !== old) notes.add('renamed');
      if (values.length > 1) notes.add('features-merged');
      this.layout.write('features/', name, values.length > 1 ? { or: values.map(plain) } : plain(first));
    });
  }

  private region(region: Region, notes: AmbientNotes): Json {
    const regionMutes = withVariants(region.value).some(({ mute }) => mute);
    const sounds = region.sounds.map((sound) => {
      const name = soundNameIn6(sound, region.sounds);
      this.soundIds.set(soundIdOf(region, sound), `${this.layout.idOf(region)}/${name}`);
      const files = sound.value.files?.map((event) => this.eventOf(withNamespace(event)));
      return { name, files, ...this.condition(sound.value, notes, { inheritsMute: regionMutes }) };
    });
    return { ...this.condition(region.value, notes), sounds: unlessEmpty(sounds) };
  }

  /** `sound` is given for a sound and its variants. */
  private condition(condition: Condition, notes: AmbientNotes, sound?: { inheritsMute: boolean }): Json {
    const json: Json = {};
    for (const [key, value] of membersOf(condition)) if (value !== DEFAULTS[key]) json[NEW_KEYS[key] ?? key] = value;
    if (condition['min-height-relative'] ?? condition['max-height-relative']) notes.add('heights-swapped');
    if (condition.light) notes.add('light-level');
    if (condition.length && condition.pause) notes.add('burst-cut');
    if (condition.pitch === undefined) json.pitch = null;
    for (const key of ['regions', 'bad-regions'] as const) json[key] &&= this.regionIds(condition, key);
    for (const key of ['features', 'bad-features'] as const)
      json[key] &&= condition[key]?.map((name) => this.featureNames.get(name) ?? name);
    // Version 5 never matched a pattern that starts with #, and version 6 would take it for a tag.
    for (const key of ['biomes', 'bad-biomes'] as const)
      json[key] &&= condition[key]?.filter((pattern) => !pattern.startsWith('#'));
    const { mute, variants, entity } = condition;
    if (entity)
      json.entity = Object.fromEntries(Object.entries(entity).filter(([key]) => !UNUSED_IN_ENTITY.has(key))) as Json;
    const inheritsMute = mute === undefined ? sound?.inheritsMute === true : mute > 0;
    json.variants &&= variants?.map((variant) => this.condition(variant, notes, sound && { inheritsMute }));
    if (mute !== undefined && mute > 0) {
      json['mute-priority'] = Math.min(1, mute);
      notes.add('mute-priority');
    }
    // Only the last link of a sound counts.
    if (sound && condition['mute-resistant'] && (!variants || condition.always)) {
      Object.assign(json, RESISTANT, inheritsMute ? {} : { mute: INAUDIBLE_MUTE });
      notes.add('mute-resistant');
    }
    return json;
  }

  /** A name that version 5 dropped is left out, since version 6 might resolve it. */
  private regionIds(condition: Condition, key: 'regions' | 'bad-regions'): string[] {
    const regions = (condition[key] ?? []).flatMap((name) => this.byReference.get(name) ?? []);
    return regions.filter(({ value }) => value !== condition).map((region) => this.layout.idOf(region));
  }
}

export function writeFiveAsSix(job: Job, engine: Engine, name: string): SoundIds {
  const conversion = new FiveToSix(job, engine, name);
  conversion.write();
  job.noteSource(
    engine.files.map(({ file }) => file),
    engine.problems,
  );
  return conversion.soundIds;
}
