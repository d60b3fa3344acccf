import { memoize } from '#shared/basics/memoize.ts';
import type { Database } from './database.ts';
import { isAlwaysKept, logicOf } from './logic/compile.ts';
import { writtenTimersOf } from './logic/machines.ts';
import { operatorOf } from './logic/operators.ts';
import { DYNAMIC_SHEET, SECTIONS, type SectionName } from './names.ts';

export type NamesBySection = Readonly<Record<SectionName, ReadonlySet<string>>>;

/** The entries that nothing leads to from any machine. Names that start with `_` always count as used. */
export const unusedNamesOf = memoize((database: Database): NamesBySection => {
  const { sets, conditions, keptSets, keptConditions } = logicOf(database);
  const machines = database.value.machine ?? new Map<string, never>();
  const tests = [...keptConditions].flatMap((name) => conditions.get(name) ?? []);
  const used: Record<SectionName, Iterable<string>> = {
    machine: machines.keys(),
    // A set that is named only as `!X` must stay in the file.
    set: [...keptSets].flatMap((name) => sets.get(name)?.key ?? []),
    condition: keptConditions,
    event: [...machines.values()].flatMap(writtenTimersOf).map(({ event }) => event),
    dynamic: tests.flatMap(({ sheet, index }) => (sheet === DYNAMIC_SHEET ? index : [])),
    list: tests.flatMap((test) => (operatorOf(test)?.takes === 'list' ? (test.value ?? []) : [])),
  };
  const unusedIn = (section: SectionName): Set<string> => {
    const names = new Set(used[section]);
    return new Set([...(database.value[section]?.keys() ?? [])].filter((key) => !names.has(key) && !isAlwaysKept(key)));
  };
  return Object.fromEntries(SECTIONS.map((section) => [section, unusedIn(section)])) as Record<
    SectionName,
    Set<string>
  >;
});

export const countOfNames = (names: NamesBySection): number =>
  SECTIONS.reduce((count, section) => count + names[section].size, 0);
