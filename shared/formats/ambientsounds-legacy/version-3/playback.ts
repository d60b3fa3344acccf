import { TIMELESS } from '../../ambientsounds/engine/playback.ts';
import type { Draws, Stream } from '../../ambientsounds/engine/streams.ts';
import type { Readings } from '../readings/section.ts';
import { SETTLING_TICKS } from '../timeline.ts';
import { Evaluator, totalVolumeOf } from './evaluate.ts';
import { matchesDimension, type Engine3, type Region } from './load.ts';
import type { Senses } from './senses.ts';
import { SoundPlayer } from './sound-player.ts';
import type { DimensionValue } from './values.ts';

export interface RegionPlayers {
  readonly region: Region;
  readonly players: readonly SoundPlayer[];
}

/** The sound that turns the others down most, and by how much. */
export interface Muter {
  readonly player: SoundPlayer;
  readonly strength: number;
}

function blankSenses(engine: Engine3, readings: Readings): Senses {
  return {
    game: engine.game,
    dimensionName: readings.dimensionName,
    dimensions: engine.dimensions.filter((entry) => matchesDimension(entry, readings)),
    activeRegions: new Set(),
    y: readings.y,
    relativeHeight: 0,
    minHeight: 0,
    maxHeight: 0,
    biomes: [],
    light: 0,
    outside: 0,
    materials: [],
    night: false,
    raining: false,
    'overall-raining': false,
    snowing: false,
    storming: false,
    underwater: 0,
  };
}

/** An engine running tick by tick in one dimension, as in the game. It makes no sound: it only keeps the state. */
export class Playback {
  readonly senses: Senses;
  readonly dimension: DimensionValue | undefined;
  /** In the order of evaluation. */
  readonly regions: readonly RegionPlayers[];
  readonly evaluator: Evaluator;
  biomeVolume = 1;
  active: readonly SoundPlayer[] = [];
  private ticks = 0;
  private scanned: Readings | undefined;
  /** Whether an evaluation could come out otherwise than the last. */
  private hasNews = true;

  constructor(
    readonly engine: Engine3,
    private readings: Readings,
  ) {
    this.senses = blankSenses(engine, readings);
    this.dimension = this.senses.dimensions[0];
    this.evaluator = new Evaluator(engine, this.senses);
    this.regions = engine.regions
      .filter(({ dimension, value }) => value.name !== undefined && (!dimension || dimension === this.dimension))
      .map((region) => ({ region, players: region.sounds.map((sound) => new SoundPlayer(sound)) }));
  }

  /** The state after a long while in one place, with every sound that comes and goes held at its volume. */
  static settled(engine: Engine3, readings: Readings): Playback {
    const playback = new Playback(engine, readings);
    while (playback.ticks < SETTLING_TICKS) {
      playback.sense();
      if (!playback.active.every(({ isAtRest }) => isAtRest)) playback.play(TIMELESS);
      playback.ticks++;
    }
    return playback;
  }

  /** Each player with that of the same sound in another playback. */
  pairedWith(other: Playback | undefined): Map<SoundPlayer, SoundPlayer> {
    const unclaimed = new Map(other?.regions.flatMap(({ players }) => players.map((one) => [one.sound.id, one])));
    const pairs = new Map<SoundPlayer, SoundPlayer>();
    for (const player of this.regions.flatMap(({ players }) => players)) {
      const twin = unclaimed.get(player.sound.id);
      if (twin) pairs.set(player, twin);
      unclaimed.delete(player.sound.id);
    }
    return pairs;
  }

  /** Takes over from the engine as it was before an edit. Sounds that keep their id keep their level and streams. */
  continueFrom(previous: Playback): void {
    const { game, dimensionName, dimensions, activeRegions } = this.senses;
    Object.assign(this.senses, previous.senses, { game, dimensionName, dimensions, activeRegions });
    this.ticks = previous.ticks;
    for (const [player, { isActive, level, properties, targetPitch, streams }] of this.pairedWith(previous))
      Object.assign(player, { isActive, level, properties, targetPitch, streams });
    this.noteActivity();
    this.scan();
    this.evaluate();
  }

  setReadings(readings: Readings): void {
    this.readings = readings;
    this.senses.y = readings.y;
    this.hasNews = true;
  }

  tick(draws: Draws): void {
    this.sense();
    this.play(draws);
    this.ticks++;
  }

  /** The part of a tick that looks at no conditions. */
  play(draws: Draws): void {
    for (const player of this.active) {
      // On 1.12 a stream asks its sound whether to loop. Later builds decide when it starts.
      const loops = (stream: Stream): boolean => (this.engine.game === '1.12' ? player.loops : stream.isLooping);
      player.streams.closeEnded({ ...draws, hasEnded: (stream: Stream) => !loops(stream) && draws.hasEnded(stream) });
      player.advance(draws);
    }
    if (this.active.some(({ isActive }) => !isActive)) this.noteActivity();
  }

  /** By the streams as they are, or else as if every active sound had one stream at its level. */
  muter(by: 'streams' | 'levels'): Muter | undefined {
    let strongest: Muter | undefined;
    for (const player of this.active) {
      for (const volume of by === 'levels' ? [player.level] : player.streams.open.map((stream) => stream.volume)) {
        const strength = player.strengthAt(volume);
        if (strength > (strongest?.strength ?? 0)) strongest = { player, strength };
      }
    }
    return strongest;
  }

  /** What muting and the dimension leave of a volume. The mod does not limit it. */
  heard(player: SoundPlayer, volume: number, muter: Muter | undefined): number {
    if (!this.dimension) return 0;
    return muter && player.strengthAt(volume) < muter.strength ? volume * (1 - muter.strength) : volume;
  }

  private sense(): void {
    const { settings } = this.engine;
    if (this.ticks % settings['enviroment-tick-time'] === 0) this.scan();
    if (this.ticks % settings['sound-tick-time'] === 0) this.evaluate();
  }

  /** The biome selector runs in the middle, so it sees the new heights and otherwise the old readings. */
  private scan(): void {
    const { senses, readings, dimension } = this;
    const { y, averageHeight, minHeight, maxHeight } = readings;
    Object.assign(senses, { relativeHeight: y - averageHeight, minHeight, maxHeight });
    senses.raining = dimension?.rain ?? senses.raining;
    senses.storming = dimension?.storm ?? senses.storming;
    senses.night = dimension?.night ?? senses.night;
    const selector = dimension?.['biome-selector'];
    const biomeVolume = selector ? totalVolumeOf(this.evaluator.condition(selector, 'region')) : 1;
    const ground = dimension?.['average-height'];
    if (ground !== undefined)
      Object.assign(senses, { relativeHeight: y - ground, minHeight: ground, maxHeight: ground });

    const { settings } = this.engine;
    const reach = 2 * settings['biome-scan-count'] * settings['biome-scan-distance'];
    senses.biomes = (biomeVolume > 0 ? readings.biomes : []).map((biome) => ({
      ...biome,
      volume: Math.fround((1 - biome.distance / reach) * biomeVolume),
    }));
    senses.light = readings.light;
    senses.materials = readings.materials.map((name) => name.toLowerCase());
    this.hasNews ||= readings !== this.scanned || biomeVolume !== this.biomeVolume;
    senses.outside = readings.outside;
    this.biomeVolume = biomeVolume;
    this.scanned = readings;
  }

  /** Activity is updated region by region, so `bad-regions` sees the new state of earlier regions only. */
  private evaluate(): void {
    const { senses, evaluator } = this;
    const { night, raining, overallRaining, snowing, storming, underwater } = this.readings;
    Object.assign(senses, { night, raining, 'overall-raining': overallRaining, snowing, storming, underwater });
    if (underwater > 0) senses.outside = 0;
    if (!this.hasNews) return;
    this.hasNews = false;
    for (const entry of this.regions) {
      if (entry.players.length === 0) continue;
      const outcome = evaluator.region(entry.region);
      for (const player of entry.players)
        player.aim(outcome, outcome && evaluator.condition(player.sound.value, 'sound'), underwater);
      this.noteActivityOf(entry);
    }
    this.noteActivity();
  }

  private noteActivity(): void {
    for (const entry of this.regions) this.noteActivityOf(entry);
    this.active = this.regions.flatMap(({ players }) => players.filter(({ isActive }) => isActive));
  }

  private noteActivityOf({ region, players }: RegionPlayers): void {
    const { activeRegions } = this.senses;
    const isActive = players.some((player) => player.isActive);
    this.hasNews ||= isActive !== activeRegions.has(region);
    if (isActive) activeRegions.add(region);
    else activeRegions.delete(region);
  }
}
