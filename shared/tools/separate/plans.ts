import { grouped } from '#shared/basics/grouped.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Rule, Separator } from '#shared/format-kit/separate/separator.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** Rules that must all hold. */
export type Way = readonly Rule[];
/** The sound plays where any of its ways holds. */
export type Plan = readonly Way[];

const MOST_FIRST_RULES_A_TOPIC = 3;
const MOST_PLANS_OF_SEVERAL_WAYS = 8;

export const topicOf = ({ topic, contrast }: Rule): string => topic ?? contrast.label;

export const marginOf = (rules: Way): number => Math.min(1, ...rules.map(({ margin }) => margin));

/** Each further rule must pay for itself by doubling the margin. */
export const meritOf = (rules: Way): number => marginOf(rules) / 2 ** rules.length;

/** Adds rules to the first until every place is stopped, and drops those that later ones made needless. */
function wayFrom(first: Rule, rules: readonly Rule[], silent: readonly Scenario[]): Way {
  const leftBy = (way: Way): Scenario[] => silent.filter((place) => !way.some(({ stops }) => stops.includes(place)));
  let way = [first];
  for (let left = leftBy(way); left.length > 0; left = leftBy(way)) {
    const open = new Set(left);
    const gainOf = ({ stops, margin }: Rule): number => stops.filter((place) => open.has(place)).length ** 2 * margin;
    way.push(rules.reduce((best, rule) => (gainOf(rule) > gainOf(best) ? rule : best)));
  }
  for (const rule of way) {
    const others = way.filter((other) => other !== rule);
    if (leftBy(others).length === 0) way = others;
  }
  return way;
}

const unstoppedBy = (rules: readonly Rule[], silent: readonly Scenario[]): Scenario | undefined =>
  silent.find((place) => !rules.some(({ stops, margin }) => margin > 0 && stops.includes(place)));

/** The best first. */
function waysAmong(rules: readonly Rule[], silent: readonly Scenario[]): Way[] {
  if (unstoppedBy(rules, silent)) return [];
  const ranked = rules.toSorted((a, b) => b.margin * b.stops.length - a.margin * a.stops.length);
  const ways = [...grouped(ranked.map((rule) => [topicOf(rule), rule] as const)).values()]
    .flatMap((alike) => alike.slice(0, MOST_FIRST_RULES_A_TOPIC))
    .map((first) => wayFrom(first, rules, silent));
  const wordsOf = (way: Way): string => String(way.map(({ words }) => words).sort());
  return ways
    .sort((a, b) => meritOf(b) - meritOf(a))
    .filter((way, index) => ways.findIndex((other) => wordsOf(other) === wordsOf(way)) === index);
}

export function plansOfOneWay(separator: Separator, plays: readonly Scenario[], silent: readonly Scenario[]): Plan[] {
  return waysAmong(separator.rules(plays, silent), silent).map((way) => [way]);
}

/** For when a place to be silent in lies between places to play in: each group of those gets a way of its own. */
export function* plansOfSeveralWays(
  separator: Separator,
  plays: readonly Scenario[],
  silent: readonly Scenario[],
): Work<Plan[]> {
  const bestOf = (group: readonly Scenario[]): number => {
    const [best] = waysAmong(separator.rules(group, silent), silent);
    return best ? marginOf(best) : 0;
  };
  const groups: { readonly places: Scenario[]; readonly margin: number }[] = [];
  for (const place of plays) {
    const margin = bestOf([place]);
    if (margin === 0) return [];
    const home = groups.find((group) => bestOf([...group.places, place]) >= Math.min(group.margin, margin) / 2);
    if (home) home.places.push(place);
    else groups.push({ places: [place], margin });
    yield;
  }
  if (groups.length < 2) return [];
  const choices = groups.map(({ places }) => waysAmong(separator.rules(places, silent), silent));
  const count = Math.min(MOST_PLANS_OF_SEVERAL_WAYS, Math.max(...choices.map(({ length }) => length)));
  return Array.from({ length: count }, (_, rank) => choices.map((ways) => (ways[rank] ?? ways[0]) as Way));
}

/** The place to play in and the place to be silent in that are hardest to tell apart. */
export function* closestPair(
  separator: Separator,
  plays: readonly Scenario[],
  silent: readonly Scenario[],
): Work<{ readonly plays: Scenario; readonly silent: Scenario; readonly margin: number } | undefined> {
  let closest: { plays: Scenario; silent: Scenario; margin: number } | undefined;
  for (const here of plays)
    for (const there of silent) {
      const margin = Math.max(0, ...separator.rules([here], [there]).map((rule) => rule.margin));
      if (!closest || margin < closest.margin) closest = { plays: here, silent: there, margin };
      if (margin === 0) return closest;
      yield;
    }
  return closest;
}
