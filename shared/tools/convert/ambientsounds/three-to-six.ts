import { roundTo } from '#shared/basics/numbers.ts';
import { MATERIALS } from '#shared/formats/ambientsounds-legacy/game/materials.ts';
import type { Game } from '#shared/formats/ambientsounds-legacy/names.ts';
import { DIMENSION_IDS } from '#shared/formats/ambientsounds-legacy/readings/from-world.ts';
import { isCatchAll, linkedRegions } from '#shared/formats/ambientsounds-legacy/version-3/load.ts';
import type { Engine3, Region } from '#shared/formats/ambientsounds-legacy/version-3/load.ts';
import { shareOn } from '#shared/formats/ambientsounds-legacy/version-3/tests.ts';
import type { Condition, DimensionValue, Side } from '#shared/formats/ambientsounds-legacy/version-3/values.ts';
import type { Range } from '#shared/formats/ambientsounds/range.ts';
import { EYE_HEIGHT_BLOCKS } from '#shared/world/world.ts';
import { unlessDefault, unlessEmpty } from '../unless.ts';
import { biomeKeysIn6, temperatureVariants } from './biomes-in-6.ts';
import { eventConverter } from './events.ts';
import type { Job, Json, SoundIds } from './job.ts';
import { Layout6, soundNameIn6, type SourceDimension } from './layout-6.ts';
import { blocksOfMaterial } from './material-blocks.ts';
import { propertiesIn6, type Inheritance } from './properties-in-6.ts';
import { ENGINE_VERSION_6, olderScanOf } from './settings-6.ts';
import type { AmbientNotes } from './wording.ts';

interface Dimension extends SourceDimension<Region> {
  readonly value: DimensionValue;
}

/** A material counts as there once it makes up this share of the blocks nearby. */
const MATERIAL_SHARE = 0.08;
const AIR_RADIUS = 25;
const MOST_LINKS_FOLLOWED = 4;
const WORLDS_BY_ID = new Map(Array.from(DIMENSION_IDS, ([world, id]) => [id, world]));

const idsOf = (value: DimensionValue): number[] => [
  ...(value.id === undefined ? [] : [value.id]),
  ...(value['dimension-ids'] ?? []),
];

/** The 1.16 build already saw ids. Before it a world had a bare name, perhaps with spaces. */
function worldPatterns(game: Game, ids: readonly number[] = [], names: readonly string[] = []): string[] {
  const patterns =
    game === '1.16' ? names : names.map((name) => name.toLowerCase().replaceAll(' ', '_').replace(/^\^/, ':'));
  return [...ids.flatMap((id) => WORLDS_BY_ID.get(id) ?? []), ...patterns];
}

/** The 1.12 build measured at the feet. A hard limit gets some room, so that standing exactly on it still fits. */
function atEyeHeight({ min, max, fade }: Range): Json {
  const lifted = (limit: number | undefined, room: number): number | undefined =>
    limit === undefined ? limit : roundTo(limit + EYE_HEIGHT_BLOCKS + (fade ? 0 : room), 6);
  return { min: lifted(min, -0.01), max: lifted(max, 0.01), fade };
}

class ThreeToSix {
  readonly soundIds: SoundIds = new Map();
  private readonly layout: Layout6<Region, Dimension>;
  private readonly materials = new Set<string>();
  private readonly eventOf: (event: string) => string;

  constructor(
    private readonly job: Job,
    private readonly engine: Engine3,
    private readonly name: string,
    private readonly cameFrom2: boolean,
  ) {
    const regionsOf = (owner?: DimensionValue): Region[] =>
      engine.regions.filter(({ dimension, value }) => dimension === owner && value.name !== undefined);
    const dimensions = engine.dimensions.map((value) => ({
      name: value.name ?? '',
      value,
      names: isCatchAll(value) ? undefined : worldPatterns(engine.game, idsOf(value), value['dimension-names']),
      badNames: worldPatterns(engine.game, value['bad-dimension-ids'], value['bad-dimension-names']),
      regions: regionsOf(value),
    }));
    this.layout = new Layout6(job, name, dimensions, regionsOf());
    this.eventOf = eventConverter(job, '6', { appliesEntryLevels: true });
  }

  write(): void {
    const { layout, engine } = this;
    const { settings } = engine;
    layout.writeAll(
      (region, notes) => this.region(region, notes),
      ({ value }, notes) => this.dimension(value, notes),
    );
    for (const { value } of engine.regions)
      if (value.name === undefined) this.job.notesOn('A region without a name', value).add('source-error');
    for (const material of this.materials) {
      layout.write('blockgroups/', material, blocksOfMaterial(material));
      layout.write('features/', material, { groups: [material], 'low-weight': MATERIAL_SHARE });
    }
    layout.write('engine.json', '', {
      name: this.name,
      version: ENGINE_VERSION_6,
      'environment-tick-time': settings['enviroment-tick-time'],
      ...Object.fromEntries(
        Object.entries(settings).filter(([key]) => /^(sound-tick|biome-scan|average-height)/.test(key)),
      ),
      ...olderScanOf(AIR_RADIUS),
      'air-pocket-groups': [{ distance: AIR_RADIUS, weight: 1 }],
      solids: ['#minecraft:doors', '#minecraft:impermeable'],
    });
  }

  private dimension(value: DimensionValue, notes: AmbientNotes): Json {
    const { rain, storm, night, 'biome-selector': selector } = value;
    if ([...idsOf(value), ...(value['bad-dimension-ids'] ?? [])].some((id) => !WORLDS_BY_ID.has(id)))
      notes.add('dimension-id');
    // These overrides only ever affected the selector, so they do not matter to one that tests nothing.
    if ((rain ?? storm ?? night) !== undefined && selector && selector.always === undefined)
      notes.add('dimension-override');
    return {
      mute: value['disable-all'] ? true : undefined,
      'average-height': value['average-height'],
      'biome-selector': selector ? this.condition(selector, 'region', notes) : { always: true },
    };
  }

  private region(region: Region, notes: AmbientNotes): Json {
    const { value } = region;
    const inheritance = { region: value, volume: 1 };
    const sounds = region.sounds.map((sound) => {
      const name = soundNameIn6(sound, region.sounds);
      this.soundIds.set(sound.id, `${this.layout.idOf(region)}/${name}`);
      return {
        name,
        files: sound.events.map(this.eventOf),
        ...this.condition(sound.value, 'sound', notes, inheritance),
      };
    });
    return { ...this.condition(value, 'region', notes, inheritance), sounds: unlessEmpty(sounds) };
  }

  private condition(condition: Condition, side: Side, notes: AmbientNotes, inherited?: Inheritance): Json {
    const shares = (['volume', 'day', 'night'] as const).map((key) => [key, shareOn(side, condition[key])] as const);
    if (shares.some(([, share]) => share > 1)) notes.add('volume-limited');
    const [properties, passedOn] = inherited ? propertiesIn6(condition, side, inherited, notes) : [];
    const settings = Object.fromEntries(shares.map(([key, share]) => [key, unlessDefault(Math.min(1, share), 1)]));
    if (condition.always !== undefined) return { always: condition.always, volume: settings.volume, ...properties };
    const tests = { ...this.placeTests(condition, side, notes), ...this.skyTests(condition, notes) };
    if (tests.always === false) return { always: false };
    const variants = condition.variants?.map((variant) => this.condition(variant, side, notes, passedOn));
    if (condition.length && condition.pause) notes.add('burst-cut');
    const byTemperature = temperatureVariants(condition, this.engine.game)?.map((variant) => ({
      ...variant,
      // The last variant of a sound sets these again.
      ...(variants ? { variants } : { pitch: properties?.pitch, 'random-offset': properties?.['random-offset'] }),
    }));
    const temperature = byTemperature ? undefined : condition['special-biomes']?.temperature;
    return {
      ...tests,
      temperature: temperature && { ...temperature },
      ...settings,
      variants: byTemperature ?? variants,
      ...properties,
    };
  }

  private placeTests(condition: Condition, side: Side, notes: AmbientNotes): Json {
    const { engine } = this;
    const linked = (key: 'regions' | 'bad-regions'): Region[] | undefined =>
      side === 'region' ? condition[key] && linkedRegions(engine, condition, condition[key]) : undefined;
    const [regions, badRegions] = [linked('regions'), linked('bad-regions')];
    if (regions?.some(({ value }) => value.variants)) notes.add('variant-volume');
    const { materials, 'bad-materials': badMaterials } = condition.blocks ?? {};
    const features = (materials ?? badMaterials) && this.featuresOf(materials, notes);
    if (regions?.length === 0 || features?.length === 0) return { always: false };
    return {
      ...biomeKeysIn6(condition, engine.game, notes, this.cameFrom2 && this.linksTestBiomes(condition, 0)),
      regions: regions?.map((region) => this.layout.idOf(region)),
      'bad-regions': unlessEmpty(badRegions?.map((region) => this.layout.idOf(region))),
      features,
      'bad-features': unlessEmpty(badMaterials && this.featuresOf(badMaterials, notes)),
    };
  }

  /** Whether each region that it names is already scaled by a biome. */
  private linksTestBiomes(condition: Condition, depth: number): boolean {
    const regions = linkedRegions(this.engine, condition, condition.regions);
    const testsBiomes = ({ value }: Region): boolean =>
      (value.biomes ?? value['special-biomes']) !== undefined || this.linksTestBiomes(value, depth + 1);
    return depth < MOST_LINKS_FOLLOWED && regions.length > 0 && regions.every(testsBiomes);
  }

  private featuresOf(materials: readonly string[] = [], notes: AmbientNotes): string[] {
    notes.add('materials');
    const known = materials
      .map((name) => name.toLowerCase())
      .filter((name) => MATERIALS[this.engine.game].includes(name) && blocksOfMaterial(name).length > 0);
    for (const name of known) this.materials.add(name);
    return known;
  }

  private skyTests(condition: Condition, notes: AmbientNotes): Json {
    const { raining, snowing, storming, outside, light, underwater, 'overall-raining': isBadWeather } = condition;
    if ((storming ?? isBadWeather) !== undefined) notes.add('weather');
    if (outside !== undefined) notes.add('outside');
    if (light) notes.add('light');
    if (condition['relative-height']?.fade !== undefined) notes.add('height-fade');
    if (condition['min-height-relative'] ?? condition['max-height-relative']) notes.add('heights-swapped');
    const height = (range: Range | undefined): Json | undefined =>
      range && (this.engine.game === '1.12' ? atEyeHeight(range) : { ...range });
    return {
      raining,
      'overall-raining': isBadWeather,
      snowing,
      storming,
      air: outside === undefined ? undefined : { [outside ? 'min' : 'max']: outside ? 0 : 1, fade: 1 },
      light: light && { ...light },
      // Under water nothing counted as outside.
      underwater: underwater ? { ...underwater } : outside ? { max: 0 } : undefined,
      'relative-height': height(condition['relative-height']),
      'absolute-height': height(condition['absolute-height']),
      'min-height-relative': height(condition['max-height-relative']),
      'max-height-relative': height(condition['min-height-relative']),
    };
  }
}

export function writeThreeAsSix(job: Job, engine: Engine3, name: string, { cameFrom2 = false } = {}): SoundIds {
  const conversion = new ThreeToSix(job, engine, name, cameFrom2);
  conversion.write();
  job.noteSource([engine.reading.file], engine.problems);
  return conversion.soundIds;
}
