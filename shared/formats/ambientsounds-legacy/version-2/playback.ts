import type { Draws } from '../../ambientsounds/engine/streams.ts';
import type { NearBiome, Readings } from '../readings/section.ts';
import { SETTLING_TICKS } from '../timeline.ts';
import { aimsOf, type Aim } from './aims.ts';
import type { Senses } from './describe.ts';
import { Evaluation } from './evaluate.ts';
import { matchesDimension, type Dimension, type Engine2 } from './load.ts';
import { SoundPlayer } from './sound-player.ts';

const SCAN_TICKS = 60;
const EVALUATION_TICKS = 2;
const BIOME_REACH_BLOCKS = 20;

const ENDLESS: Draws = { drawSpan: () => 0, drawFile: () => 0, hasEnded: () => false };

/** What the last scan stored. */
interface Scan {
  readonly of: Readings;
  readonly senses: Senses;
  readonly biomeVolume: number;
  readonly biomes: readonly NearBiome[];
}

function scan(engine: Engine2, dimension: Dimension | undefined, readings: Readings): Scan {
  const { rain, storm, isNight, 'average-height': fixedHeight } = dimension?.value ?? {};
  const senses = {
    ...readings,
    raining: rain ?? readings.raining,
    storming: storm ?? readings.storming,
    night: isNight ?? readings.night,
    relativeHeight: Math.fround(fixedHeight ?? Math.fround(readings.y) - readings.averageHeight),
  };
  const evaluation = new Evaluation(engine, senses);
  const holds = !dimension?.biomeSelector || evaluation.condition(dimension.biomeSelector, []).holds;
  const biomeVolume = holds ? evaluation.gain : 0;
  // In the Nether and the End, any volume above 0 counts in full.
  const scale = Math.abs(readings.dimensionId) === 1 ? 1 : biomeVolume;
  const biomes = (biomeVolume > 0 ? readings.biomes : []).map((biome) => ({
    ...biome,
    volume: Math.fround((1 - biome.distance / BIOME_REACH_BLOCKS) * scale),
  }));
  return { of: readings, senses, biomeVolume, biomes };
}

/** An engine running tick by tick in one dimension, as in the game. It makes no sound: it only keeps the state. */
export class Playback {
  readonly dimension: Dimension | undefined;
  readonly players: readonly SoundPlayer[];
  scan: Scan;
  private listed: readonly SoundPlayer[] = [];
  /** They depend on nothing but the senses, so they are kept until those change. */
  private aims: readonly (Aim | undefined)[] | undefined;
  private ticks = 0;

  constructor(
    readonly engine: Engine2,
    private readings: Readings,
  ) {
    this.dimension = engine.dimensions.find((entry) => matchesDimension(entry, readings));
    this.players = engine.sounds.map((sound) => new SoundPlayer(sound));
    this.scan = scan(engine, this.dimension, readings);
  }

  /** The state after a long while in one place, with files that never end. */
  static settled(engine: Engine2, readings: Readings, drawSpan = ENDLESS.drawSpan): Playback {
    const playback = new Playback(engine, readings);
    const draws = { ...ENDLESS, drawSpan };
    while (playback.ticks < SETTLING_TICKS) playback.tick(draws);
    return playback;
  }

  /** The height and the depth are always current. */
  get senses(): Senses {
    return { ...this.scan.senses, y: this.readings.y, underwater: this.readings.underwater };
  }

  /** The sound that turns the others down most. */
  get muter(): SoundPlayer | undefined {
    let strongest: SoundPlayer | undefined;
    for (const player of this.listed) if (player.strength > (strongest?.strength ?? 0)) strongest = player;
    return strongest;
  }

  setReadings(readings: Readings): void {
    this.readings = readings;
    this.aims = undefined;
  }

  tick(draws: Draws): void {
    for (const player of this.listed) player.noticeEnd(draws);
    if (this.ticks % SCAN_TICKS === 0 && this.scan.of !== this.readings) {
      this.scan = scan(this.engine, this.dimension, this.readings);
      this.aims = undefined;
    }
    if (this.ticks % EVALUATION_TICKS === 0) {
      const aims = (this.aims ??= aimsOf(this.engine, this.senses, this.scan.biomes));
      for (const [index, player] of this.players.entries()) player.aim(aims[index], draws);
      this.listed = this.players.filter(({ isListed }) => isListed);
    }
    const strongest = this.muter?.strength ?? 0;
    for (const player of this.listed) player.advance(strongest);
    this.ticks++;
  }
}
