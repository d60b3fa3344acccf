import { LRUCache } from 'lru-cache';
import { costOf, worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { Move, SearchSpace, Setting } from '#shared/format-kit/coverage/search-space.ts';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { pinAt, withPin } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';

/** How one sound fares with some settings laid over the starting scenario. */
export interface Trial {
  readonly settings: Move;
  /** The same for the same settings. */
  readonly key: string;
  readonly scenario: Scenario;
  /** The conditions that fail, sorted. */
  readonly failures: readonly string[];
  /** The volume that it would have if they held. */
  readonly promise: number;
  /** Lower is better: failures count most, and then halving the volume is as bad as moving one more slider. */
  readonly penalty: number;
}

interface Probe {
  readonly scenario: Scenario;
  readonly reasonsOf: ReturnType<SearchSpace['glance']>;
}

const PENALTY_PER_FAILURE = 1000;
const FAINTEST = 2 ** -20;
/** Most sounds of a pack try the same first moves. Beyond this many, the least recently used are forgotten. */
const MOST_PROBES_KEPT = 600;

function assess(reasons: readonly Reason[], failures: string[]): number {
  let promise = 1;
  for (const { label, wanted, passes, factor, isAside, children } of reasons) {
    if (isAside) continue;
    const before = failures.length;
    const inner = children && !passes ? assess(children, failures) : 1;
    if (!passes && failures.length === before) failures.push(`${label} ${wanted}`);
    promise *= passes ? factor : inner;
  }
  return promise;
}

const placeOf = ({ path }: Setting): string => path.join('\n');

/** Tries changes of one scenario, for any of a format's sounds. */
export class Trials {
  private readonly probes = new LRUCache<string, Probe>({ max: MOST_PROBES_KEPT });
  private readonly world: World;

  constructor(
    private readonly searchSpace: SearchSpace,
    readonly start: Scenario,
  ) {
    this.world = worldIn(start);
  }

  /** Later settings win over earlier ones in the same place. */
  run(soundId: string, ...moves: Move[]): Trial {
    const byPlace = new Map(moves.flat().map((setting) => [placeOf(setting), setting]));
    const settings = [...byPlace.keys()].sort().flatMap((place) => byPlace.get(place) ?? []);
    const changes = settings.filter((setting) => this.isChange(setting, settings));
    const key = JSON.stringify(changes);
    const { scenario, reasonsOf } = this.probe(key, changes);
    const reasons = reasonsOf(soundId)?.reasons;
    const failures = reasons ? [] : ['unknown sound'];
    const promise = assess(reasons ?? [], failures);
    const cost = changes.reduce((sum, setting) => sum + costOf(setting, this.world), 0);
    const faintness = -Math.log2(Math.min(1, Math.max(FAINTEST, promise)));
    const penalty = failures.length * PENALTY_PER_FAILURE + faintness + cost;
    return { settings: changes, key, scenario, failures: failures.sort(), promise, penalty };
  }

  private isChange({ path, value }: Setting, all: Move): boolean {
    const [section, key = ''] = path;
    // A scene reads NaN where the mod has nothing to measure, and no scenario can say that.
    if (Number.isNaN(value) || value === pinAt(this.start, path)) return false;
    if (section !== 'world' || value !== pinAt(this.world, [key])) return true;
    // Left out, the light follows the height and the biome follows the dimension.
    const leader = { light: 'height', biome: 'dimension' }[key];
    return leader !== undefined && all.some((other) => other.path[1] === leader && this.isChange(other, all));
  }

  private probe(key: string, settings: Move): Probe {
    let probe = this.probes.get(key);
    if (!probe) {
      const scenario = settings.reduce((changed, { path, value }) => withPin(changed, path, value), this.start);
      probe = { scenario, reasonsOf: this.searchSpace.glance(scenario) };
      this.probes.set(key, probe);
    }
    return probe;
  }
}
