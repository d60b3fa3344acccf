import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { unusedName } from '#shared/basics/words.ts';
import { BIOMES_WITH_A_PAST, oldBiomeOf } from '#shared/formats/ambientsounds-legacy/game/biomes.ts';
import { resolveReadings } from '#shared/formats/ambientsounds-legacy/readings/layers.ts';
import type { NearBiome } from '#shared/formats/ambientsounds-legacy/readings/section.ts';
import { settingsOf, type Settings } from '#shared/formats/ambientsounds-legacy/version-2/aims.ts';
import { casesOf, isBiomeFilter, type Test } from '#shared/formats/ambientsounds-legacy/version-2/condition.ts';
import { PROPERTY_KEYS } from '#shared/formats/ambientsounds-legacy/version-2/document.ts';
import { Evaluation } from '#shared/formats/ambientsounds-legacy/version-2/evaluate.ts';
import type { Engine2, Sound } from '#shared/formats/ambientsounds-legacy/version-2/load.ts';
import { rootConditionsOf, testsReached } from '#shared/formats/ambientsounds-legacy/version-2/reach.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { unlessDefault, unlessEmpty } from '../unless.ts';
import { ConditionWriter } from './conditions-in-3.ts';
import { DimensionEntries, type DimensionEntry } from './dimensions-in-3.ts';
import { eventConverter } from './events.ts';
import type { Job, Json, SoundIds } from './job.ts';
import type { AmbientNotes } from './wording.ts';

/** Version 2 had these built in. */
const SETTINGS = {
  'enviroment-tick-time': 60,
  'sound-tick-time': 2,
  'biome-scan-count': 2,
  'average-height-scan-count': 2,
};
const PITCH_STEP = 0.01;
/** Counts as playing, and never gets past its first pause. */
const MARKER = {
  name: 'marker',
  volume: 0.00001,
  pause: { min: 100_000_000 },
  'fade-in-volume': 1,
  'fade-out-volume': 1,
};

/** The game's biomes, and a temperate one for each pattern, to stand for those of mods. */
function sampleBiomes(tests: readonly Test[]): NearBiome[] {
  const patterns = new Set(tests.flatMap((test) => (test.key === 'biomes' ? test.patterns : [])));
  const ids = [...BIOMES_WITH_A_PAST, ...Array.from(patterns, (pattern) => `mod:${pattern}`)];
  return ids.map((id) => ({ ...oldBiomeOf(id, '1.12'), volume: 1 }));
}

/** Those that a full sound can use up, standing on the ground in any weather. */
function biomesUsedBy(engine: Engine2, { selector }: Sound, samples: readonly NearBiome[]): NearBiome[] {
  return samples.filter((biome) =>
    [false, true].some((isWet) => {
      const senses = { ...resolveReadings([]), relativeHeight: 1, raining: isWet, storming: isWet };
      const evaluation = new Evaluation(engine, senses);
      return selector && evaluation.condition(selector, [biome]).holds && evaluation.usesBiome;
    }),
  );
}

const volumeKeys = ({ volume, day, night }: Settings): Json => ({
  volume: unlessDefault(volume, 1),
  day: unlessDefault(day, 1),
  night: unlessDefault(night, 1),
});

function playbackKeys(
  { fadeIn, fadeOut, mute, minPause, maxPause }: Settings,
  tests: readonly Test[],
  notes: AmbientNotes,
): Json {
  const pauses = maxPause > minPause && maxPause > 0;
  const bend = tests.find((test) => test.key === 'underwater-pitch');
  if (pauses) notes.add('pause-first');
  if (mute > 0) notes.add('mute-twice');
  if (bend && bend.min > 0.5) notes.add('pitch-floor');
  return {
    'fade-in-volume': fadeIn,
    'fade-out-volume': fadeOut,
    pause: pauses ? { min: minPause, max: maxPause } : undefined,
    mute: mute > 0 ? roundTo(1 - (1 - clamp(mute, 0, 1)) ** 2, 6) : undefined,
    ...(bend && {
      pitch: roundTo(bend.max - bend.pitchPerBlock, 6),
      'underwater-pitch': { 'distance-factor': -bend.pitchPerBlock },
      'fade-in-pitch': PITCH_STEP,
      'fade-out-pitch': PITCH_STEP,
    }),
  };
}

/** Only the innermost variant's properties survive in version 3. */
function onLastLinks(json: Json, properties: Json): Json {
  const variants = json.variants as Json[] | undefined;
  return variants
    ? { ...json, variants: variants.map((variant) => onLastLinks(variant, properties)) }
    : { ...json, ...properties };
}

class TwoToThree {
  readonly soundIds: SoundIds = new Map();
  private readonly taken: Set<string>;
  private readonly dimensions: DimensionEntries;
  private readonly writer: ConditionWriter;
  private readonly eventOf: (event: string) => string;
  private readonly fullSounds: { readonly region: string; readonly biomes: readonly NearBiome[] }[] = [];
  private readonly samples: readonly NearBiome[];

  constructor(
    private readonly job: Job,
    private readonly engine: Engine2,
  ) {
    const { regions } = engine;
    this.taken = new Set(regions.keys());
    const tests = rootConditionsOf(engine).flatMap((root) => testsReached(engine, root));
    this.samples = sampleBiomes(tests);
    const worlds = tests.flatMap((test) => ('worlds' in test ? test.worlds : []));
    const regionNameFor = (wanted: string): string => this.regionNameFor(wanted);
    this.dimensions = new DimensionEntries(engine, worlds, regionNameFor);
    this.writer = new ConditionWriter(new Set(regions.keys()), this.dimensions, regionNameFor);
    this.eventOf = eventConverter(job, '3');
  }

  write(): Json {
    const { job, engine, writer } = this;
    const named = Array.from(engine.regions.values(), ({ name, value, condition }) => {
      const [subject, helperCount] = [`region ${name}`, writer.helpers.length];
      const json = job.converting(subject, value, (notes) =>
        writer.write(condition, { owner: name, notes, isLinked: true }),
      );
      for (const made of [{ name }, ...writer.helpers.slice(helperCount)])
        job.origins.set(`region ${made.name}`, { subject, value });
      return { name, ...json };
    });
    const sounding = engine.sounds.map((sound) =>
      job.converting(`sound ${sound.id}`, sound.value, (notes) => this.sound(sound, notes)),
    );
    const selectors = this.dimensions.entries.map((entry) => this.biomeSelector(entry));
    const marker = { ...MARKER, files: engine.sounds.slice(0, 1).map(({ event }) => this.eventOf(event)) };
    const hasMarker = (name: string): boolean => writer.blockers.has(name) && marker.files.length > 0;
    return {
      ...SETTINGS,
      dimensions: this.dimensions.entries.map(({ name, filter, marker: region }, index) => ({
        name,
        ...filter,
        'biome-selector': selectors[index],
        regions: region === undefined ? undefined : [{ name: region }],
      })),
      regions: [
        ...named.map((region) => (hasMarker(region.name) ? { ...region, sounds: [marker] } : region)),
        ...writer.helpers,
        ...sounding,
      ],
    };
  }

  private regionNameFor(wanted: string): string {
    const name = unusedName(wanted, (candidate) => this.taken.has(candidate));
    this.taken.add(name);
    return name;
  }

  private biomeSelector({ name, source, world }: DimensionEntry): Json | undefined {
    if (world !== undefined) this.job.notesAt(`dimension ${name}`).add('dimension-split');
    if (!source) return undefined;
    const { value, locations, biomeSelector } = source;
    return this.job.converting(`dimension ${source.name}`, value, (notes) => {
      if (locations) notes.add('location');
      if ((value.rain ?? value.storm ?? value.isNight) !== undefined) notes.add('dimension-weather');
      const testsBiomes = testsReached(this.engine, biomeSelector).some(
        (test) => isBiomeFilter(test) || test.key === 'bad-biomes',
      );
      if (value['average-height'] !== undefined) notes.add('fixed-height');
      else if (testsBiomes) notes.add('selector-biomes');
      else return biomeSelector && this.writer.write(biomeSelector, { owner: name, notes, isLinked: false });
      return undefined;
    });
  }

  /** Each sound becomes a region, since only regions can name other regions. */
  private sound(sound: Sound, notes: AmbientNotes): Json {
    const { engine, writer } = this;
    const { value, selector } = sound;
    const soundName = keyOf(sound.event).split('.').at(-1) || 'sound';
    const name = this.regionNameFor(this.taken.has(soundName) ? `${soundName}-sound` : soundName);
    const use = { owner: name, notes, isLinked: false };
    this.soundIds.set(sound.id, `${name}.${soundName}`);
    this.job.origins.set(`region ${name}`, { subject: `sound ${sound.id}`, value });
    const files = [this.eventOf(sound.event)];

    const cases = selector && 'options' in selector ? casesOf(selector) : [];
    const casesDiffer = cases.some(
      (option) =>
        PROPERTY_KEYS.some((key) => key in option.source) ||
        testsReached(engine, option).some(({ key }) => key === 'underwater-pitch'),
    );
    let [region, own]: Json[] = [];
    if (casesDiffer) {
      if (cases.length > 1) notes.add('loudest-wins');
      const variants = cases.map((option) => {
        const settings = settingsOf(value, option.source);
        if (Math.max(settings.volume, settings.day, settings.night) > 1) notes.add('volume-limited');
        const json = writer.write(option, use);
        const properties = playbackKeys(settings, testsReached(engine, option), notes);
        return json.always === false ? json : onLastLinks({ ...json, ...volumeKeys(settings) }, properties);
      });
      region = { variants };
    } else {
      const settings = settingsOf(value);
      region = selector ? writer.write(selector, use) : {};
      own = { ...volumeKeys(settings), ...playbackKeys(settings, testsReached(engine, selector), notes) };
    }
    const blockers = [
      ...((region['bad-regions'] as string[] | undefined) ?? []),
      ...this.earlierFullSounds(sound, name, notes),
    ];
    const badRegions = region.always === false ? undefined : unlessEmpty(blockers);
    return { name, ...region, 'bad-regions': badRegions, sounds: [{ name: soundName, files, ...own }] };
  }

  /** Leaves out earlier sounds that share none of its biomes, since they never used any of them up. */
  private earlierFullSounds(sound: Sound, region: string, notes: AmbientNotes): string[] {
    if (!sound.value.full || !testsReached(this.engine, sound.selector).some(isBiomeFilter)) return [];
    const biomes = biomesUsedBy(this.engine, sound, this.samples);
    const rivals = this.fullSounds.filter(
      (earlier) =>
        earlier.biomes.length + biomes.length === 0 || earlier.biomes.some((biome) => biomes.includes(biome)),
    );
    if (this.fullSounds.length > 0) notes.add('full');
    this.fullSounds.push({ region, biomes });
    return rivals.map((rival) => rival.region);
  }
}

export function twoAsThree(job: Job, engine: Engine2): { readonly json: Json; readonly soundIds: SoundIds } {
  const conversion = new TwoToThree(job, engine);
  const json = conversion.write();
  job.noteSource([engine.reading.file], engine.problems);
  return { json, soundIds: conversion.soundIds };
}
