import { rewrite } from '#shared/format-kit/fixes.ts';
import { warning, type Report } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Database } from '../database.ts';
import type { ConditionValue } from '../fields/logic.ts';
import { logicOf, type Logic } from '../logic/compile.ts';
import { operatorOf, OPERATORS } from '../logic/operators.ts';
import { isFlag } from '../logic/wording.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { fixedIndexFacts, indexFacts, SHEET_NAMES, sheetFacts, type Cell } from '../sheets/catalogue.ts';
import { NOT_DEFINED } from '../sheets/declare.ts';
import { integerOf, MODIFIED, NOT_MODIFIED } from '../sheets/readout.ts';
import { errorIfUsed, reportUnknown } from './report.ts';

/** Names that older versions of the mod, or its XML converter, used. */
const FORMER_NAMES = new Map([
  ['scan_contact', 'block_contact'],
  ...['01', '02', '05', '10', '20'].map((n) => [`timed_random_${n}mins`, `timed_random_${n}minutes`] as const),
]);
const FLAG_WORDS = new Map(Object.entries({ true: '1', yes: '1', false: '0', no: '0' }));

/** `outcome` says what comes of a reading that does not exist. */
function checkCell(cell: Cell, report: Report, outcome: string): Problem[] {
  const sheet = sheetFacts(cell.sheet);
  if (sheet && indexFacts(cell)) {
    if (sheet.open?.names !== 'block' || fixedIndexFacts(cell) || cell.index.includes(':')) return [];
    const location = locationOf(cell, 'index');
    const message = `Blocks are counted under their full names, such as minecraft:water, so "${cell.index}" is always 0.`;
    const fix = /^[a-z]/.test(cell.index) ? rewrite(location, `minecraft:${cell.index}`) : undefined;
    return [warning('bare-block-name', location, message, fix)];
  }
  const key = sheet ? 'index' : 'sheet';
  const [word, location, code] = [cell[key], locationOf(cell, key), `unknown-${key}`];
  const lack = sheet ? `The sheet ${cell.sheet} has no index "${word}"` : `MAtmos 36 has no sheet "${word}"`;
  const message = `${lack}, so ${outcome}.`;
  const successor = FORMER_NAMES.get(word);
  if (successor)
    return [report(code, location, `${message} It is called "${successor}".`, rewrite(location, successor))];
  const isDeltaless = !sheet && sheetFacts(word.replace(/_delta$/, '')) !== undefined;
  const advice = isDeltaless ? 'The mod does not track changes of that sheet.' : 'Pick one in the form.';
  const candidates = sheet ? Object.keys(sheet.indexes) : SHEET_NAMES;
  return [reportUnknown(report, { code, location, word, candidates, message, advice })];
}

function checkSymbol(condition: ConditionValue, report: Report): Problem {
  const { symbol } = condition;
  const location = locationOf(condition, 'symbol');
  if (symbol === undefined)
    return report('unknown-operator', location, 'Without "symbol" this condition is never true.');
  const meant =
    [...OPERATORS].find(([, { typos }]) => typos.includes(symbol))?.[0] ?? closestWord(symbol, OPERATORS.keys());
  const advice = meant ? `Did you mean "${meant}"?` : `Use one of ${[...OPERATORS.keys()].join(', ')}.`;
  const message = `The mod does not know the operator "${symbol}", so this condition is never true. ${advice}`;
  return report('unknown-operator', location, message, meant === undefined ? undefined : rewrite(location, meant));
}

function checkValue(condition: ConditionValue, logic: Logic, report: Report): Problem[] {
  const { value = '', sheet } = condition;
  const takes = operatorOf(condition)?.takes;
  const location = locationOf(condition, 'value');
  if (takes === 'list') {
    if (logic.lists.has(value)) return [];
    const message = `This database has no list "${value}", so it counts as empty.`;
    const unknown = { code: 'unknown-list', location, word: value, candidates: logic.lists.keys(), message };
    return [reportUnknown(report, { ...unknown, advice: 'Add it under Lists.' })];
  }
  if (integerOf(value) !== undefined) return [];
  if (takes === 'integer') {
    const message = `The mod can only compare whole numbers, and "${value}" is not one, so this condition is never true.`;
    return [report('not-a-whole-number', location, message)];
  }
  const type = sheet === DYNAMIC_SHEET ? 'integer' : indexFacts(condition)?.type;
  if ((type !== 'integer' && type !== 'flag') || [NOT_DEFINED, MODIFIED, NOT_MODIFIED].includes(value)) return [];
  const meant = isFlag(condition) ? FLAG_WORDS.get(value.toLowerCase()) : undefined;
  const message = `This reading is always ${isFlag(condition) ? '1 or 0' : 'a whole number'}, so it never equals "${value}".`;
  return [warning('never-equal', location, message, meant === undefined ? undefined : rewrite(location, meant))];
}

function checkCondition(condition: ConditionValue, logic: Logic, report: Report): Problem[] {
  const operator = operatorOf(condition);
  if (operator?.takes === 'nothing') return [];
  const problems = operator ? checkValue(condition, logic, report) : [checkSymbol(condition, report)];
  const outcome = `this condition is ${condition.symbol?.startsWith('NOT_') ? 'always' : 'never'} true`;
  if (condition.sheet !== DYNAMIC_SHEET) return [...problems, ...checkCell(condition, report, outcome)];
  if (logic.dynamics.has(condition.index)) return problems;
  const unknown = reportUnknown(report, {
    code: 'unknown-dynamic',
    location: locationOf(condition, 'index'),
    word: condition.index,
    candidates: logic.dynamics.keys(),
    message: `This database has no dynamic "${condition.index}", so ${outcome}.`,
    advice: 'Add it under Dynamics.',
  });
  return [...problems, unknown];
}

function checkSummand(entry: Cell): Problem[] {
  if (entry.sheet !== DYNAMIC_SHEET) return checkCell(entry, warning, 'this adds nothing');
  const message = 'A dynamic cannot hold another, so this adds nothing. List that one’s readings here.';
  return [warning('nested-dynamic', locationOf(entry, 'sheet'), message)];
}

function checkSets(database: Database, { conditions }: Logic): Problem[] {
  return [...(database.value.set ?? [])].flatMap(([name, { yes = [], no = [] }]) =>
    [yes, no].flatMap((names) =>
      names.flatMap((word, index) => {
        if (conditions.has(word)) return [];
        return reportUnknown(errorIfUsed(database, 'set', name), {
          code: 'unknown-condition',
          location: locationOf(names, index),
          word,
          candidates: conditions.keys(),
          message: `This database has no condition "${word}", so the set "${name}" is never on.`,
          advice: database.value.set?.has(word)
            ? 'A set cannot hold another set.'
            : 'Add it, or take it out of the set.',
        });
      }),
    ),
  );
}

export function checkLogic(database: Database): Problem[] {
  const logic = logicOf(database);
  return [
    ...[...(database.value.condition ?? [])].flatMap(([name, condition]) =>
      checkCondition(condition, logic, errorIfUsed(database, 'condition', name)),
    ),
    ...[...logic.dynamics.values()].flatMap(({ entries = [] }) => entries.flatMap(checkSummand)),
    ...checkSets(database, logic),
  ];
}
