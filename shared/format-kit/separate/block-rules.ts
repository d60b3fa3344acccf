import { eitherOf } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { roundestBetween, spanInWords, type Rule } from './separator.ts';

/** How a mod counts the blocks around the player. */
export interface BlockCounter {
  /** The count of two or three blocks close by. Less than that may be chance. */
  readonly fairCount: number;
  /** By id, or by a tag with its `#`. */
  countsAt(scenario: Scenario): ReadonlyMap<string, number>;
}

/** Some kinds of block are near when their counts add up to `lowCount`. */
export interface BlocksNear {
  /** For the definitions that it needs. */
  readonly name: string;
  readonly entries: readonly string[];
  readonly lowCount: number;
  /** Whether the sound needs them, or is stopped by them. */
  readonly isWanted: boolean;
}

export const BLOCKS_NEAR_PREFIX = 'near_';

const BUILT =
  /planks|brick|(?<!moss_)carpet|wool|glass|door|_bed$|:beds$|stairs|slab|fence|_wall$|torch|lantern|polished|smooth_(?!basalt)|chiseled|cobble|stripped|concrete|glazed|tiles|chest|barrel|table|furnace|bookshelf|ladder|banner|sign$|_bars$|quartz_(?!ore)/;
const UNTELLING = /air$|_ore$/;

const MOST_KINDS_A_PLACE = 3;
/** Which natural blocks lie about differs from one cave to the next, and so says less than what was built. */
const TRUST = { built: 1, oneBuilt: 0.8, natural: 0.4, wanted: 0.3 };
/** The count falls quickly with the distance, and the rest of the room should be caught too. */
const SHARE_OF_GAP = 0.4;

const nameOf = (kind: string): string => withoutMinecraft(kind.replace('#', '')).replace(/^.*[:/]/, '');

export function blockRules(
  { fairCount, countsAt }: BlockCounter,
  plays: readonly Scenario[],
  silent: readonly Scenario[],
): Rule<BlocksNear>[] {
  const countAt = (place: Scenario, kinds: readonly string[]): number =>
    kinds.reduce((sum, kind) => sum + (countsAt(place).get(kind) ?? 0), 0);
  const kindsAt = (place: Scenario): string[] => [...countsAt(place)].sort((a, b) => b[1] - a[1]).map(([kind]) => kind);

  function ruleFor(kinds: readonly string[], isWanted: boolean, trust: number): Rule<BlocksNear>[] {
    const kept = plays.map((place) => countAt(place, kinds));
    const edge = isWanted ? Math.min(...kept) : Math.max(...kept);
    const stops = silent.filter((place) => (isWanted ? countAt(place, kinds) < edge : countAt(place, kinds) > edge));
    if (stops.length === 0) return [];
    const stopped = stops.map((place) => countAt(place, kinds));
    const [low, high] = isWanted ? [Math.max(...stopped), edge] : [edge, Math.min(...stopped)];
    const names = eitherOf(kinds.map((kind) => nameOf(kind).replaceAll('_', ' ')));
    const lowCount = roundestBetween(low, low + (high - low) * (low > 0 ? 1 : SHARE_OF_GAP));
    return [
      {
        words: `${isWanted ? 'only' : 'not'} near ${low > 0 ? 'a lot of ' : ''}${names}`,
        contrast: { label: `count of ${names}`, plays: spanInWords(kept), silent: spanInWords(stopped) },
        topic: isWanted ? 'wanted blocks' : 'unwanted blocks',
        margin: (trust * (high - low)) / (high + low + fairCount),
        stops,
        test: {
          name: BLOCKS_NEAR_PREFIX + kinds.slice(0, 2).map(nameOf).join('_'),
          entries: kinds,
          lowCount,
          isWanted,
        },
      },
    ];
  }

  /** The commonest of each place, among those that none of the others has. */
  function ownKinds(
    places: readonly Scenario[],
    others: readonly Scenario[],
    isFit: (kind: string) => boolean,
  ): string[] {
    const isOwn = (kind: string): boolean => isFit(kind) && others.every((other) => countAt(other, [kind]) === 0);
    return [...new Set(places.flatMap((place) => kindsAt(place).filter(isOwn).slice(0, MOST_KINDS_A_PLACE)))];
  }

  const isBuilt = (kind: string): boolean => BUILT.test(kind);
  const isTelling = (kind: string): boolean => !UNTELLING.test(kind);
  const groups = [
    [ownKinds(silent, plays, isBuilt), false, TRUST.built],
    [ownKinds(silent, plays, isTelling), false, TRUST.natural],
    [ownKinds(plays, silent, isTelling), true, TRUST.wanted],
  ] as const;
  return [
    ...groups.flatMap(([kinds, isWanted, trust]) => (kinds.length > 1 ? ruleFor(kinds, isWanted, trust) : [])),
    ...[...new Set([...silent, ...plays].flatMap(kindsAt))].flatMap((kind) => {
      const doubt = isTelling(kind) ? 1 : TRUST.natural;
      return [
        ...ruleFor([kind], false, isBuilt(kind) ? TRUST.oneBuilt : TRUST.natural * doubt),
        ...ruleFor([kind], true, TRUST.wanted * doubt),
      ];
    }),
  ];
}
