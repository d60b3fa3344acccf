import type { Readings } from '../readings/section.ts';
import type { CompiledDimension, Program } from './compile.ts';
import { Round } from './round.ts';
import { scanSurroundings } from './scan.ts';
import {
  isNightAt,
  SILENT,
  type Ground,
  type Scale,
  type SelectorScale,
  type Senses,
  type SlowSenses,
} from './senses.ts';

const isSameScale = (a: Scale, b: Scale | undefined): boolean => a.fit === b?.fit && a.setting === b.setting;

/** What the mod knows of the world, which lags behind it: some is scanned slowly, and some is left from before. */
export class Sensor {
  dimension: CompiledDimension | undefined;
  slow: SlowSenses;
  /** Whether an evaluation could now come out differently from the last. */
  hasNews = true;
  private ground: Ground;
  private biomeSelector: Scale = SILENT;
  private selectors: ReadonlyMap<string, SelectorScale> = new Map();
  private isScanCurrent = false;

  constructor(
    private readonly program: Program,
    private readings: Readings,
  ) {
    this.dimension = this.dimensionFor(readings);
    this.slow = scanSurroundings(program.engine, readings, SILENT);
    this.ground = readings;
  }

  get isAtRest(): boolean {
    return this.isScanCurrent && !this.hasNews;
  }

  /** Keeps the selectors of an engine that this one replaces, so that an edit does not blank the biomes. */
  continueFrom(previous: Sensor): void {
    this.biomeSelector = previous.biomeSelector;
    this.selectors = previous.selectors;
  }

  receive(readings: Readings): void {
    if (readings === this.readings) return;
    this.readings = readings;
    this.dimension = this.dimensionFor(readings);
    this.hasNews = true;
    this.isScanCurrent = false;
  }

  scan(): void {
    if (this.isScanCurrent) return;
    this.slow = scanSurroundings(this.program.engine, this.readings, this.biomeSelector);
    const height = this.dimension?.value['average-height'];
    this.ground =
      height === undefined ? this.readings : { averageHeight: height, minHeight: height, maxHeight: height };
    this.isScanCurrent = true;
    this.hasNews = true;
  }

  senses(isRegionActive: readonly boolean[]): Senses {
    const { readings: now, slow, selectors } = this;
    const overrides = this.dimension?.value;
    return {
      dimension: this.dimension?.name,
      isMuted: overrides?.mute ?? true,
      now,
      slow,
      ground: this.ground,
      isNight: overrides?.night ?? isNightAt(now.hour),
      isRaining: overrides?.rain ?? now.raining,
      isStorming: overrides?.storm ?? (now.thundering && !now.snowing),
      selectors,
      isRegionActive,
    };
  }

  /** Starts an evaluation, and keeps what it leaves behind for the next. */
  beginRound(isRegionActive: readonly boolean[]): Round {
    const senses = this.senses(isRegionActive);
    const round = new Round(this.program, this.dimension, senses);
    const { biomeSelector = this.biomeSelector, selectors } = round;
    this.isScanCurrent &&= isSameScale(biomeSelector, this.biomeSelector);
    this.hasNews = selectors.size !== this.selectors.size;
    selectors.forEach((scale, type) => (this.hasNews ||= !isSameScale(scale, this.selectors.get(type))));
    this.biomeSelector = biomeSelector;
    this.selectors = selectors;
    return round;
  }

  private dimensionFor({ dimension: worldId }: Readings): CompiledDimension | undefined {
    return this.program.dimensions.find((dimension) => dimension.matches(worldId));
  }
}
