import type { FileChange } from '#shared/pack/change.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { parseProperties } from '#shared/text/properties/parse.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { mobOf } from './mob-events.ts';
import type { EsfModel, VariedEvent } from './model.ts';
import { setRuleValue, type Renumbering } from './rule-edits.ts';
import { effectiveLinesOf, writtenRulesOf, type RuleLine } from './rule-lines.ts';
import { covers, integersOf, numbersIn } from './values/numbers.ts';

// `soundRule` names a rule by its number alone, "of any event", so which file it means has to be worked out.

function mayShareMob(a: string, b: string): boolean {
  const [first, second] = [mobOf(a), mobOf(b)];
  return first === undefined || second === undefined || first === second;
}

const soundRuleLinesIn = (text: string): RuleLine[] =>
  writtenRulesOf(parseProperties(text).entries)
    .flatMap(effectiveLinesOf)
    .filter(({ key }) => key?.id === 'soundRule');

/** The opened pack's rules files with a `soundRule` that may mean a rule of this event. */
export const eventsNamingRulesOf = ({ events }: EsfModel, event: string): VariedEvent[] =>
  events.filter(
    ({ id, rulesFile }) =>
      rulesFile?.file.basePack === undefined &&
      mayShareMob(id, event) &&
      rulesFile?.rules.some(({ lines }) => lines.some(({ key }) => key?.id === 'soundRule')),
  );

/** The mob's other events that have a rule of this number, or else the asking one itself. */
function eventsMeantBy({ events }: EsfModel, asker: string, number: number): string[] {
  const others = events.filter(
    ({ id, rulesFile }) =>
      id !== asker && mayShareMob(id, asker) && rulesFile?.rules.some((rule) => rule.number === number),
  );
  return others.length > 0 ? others.map(({ id }) => id) : [asker];
}

function renumberedValue(value: string, moves: ReadonlyMap<number, number>): string {
  const top = Math.max(...moves.keys());
  return value.replaceAll(/\S+/g, (token) => {
    const [span] = integersOf(token);
    const isChanged = [...moves].some(([from, to]) => span && covers([span], from) && !covers([span], to));
    if (!span || !isChanged) return token;
    const head = numbersIn([span], top - span.low + 1).map((number) => moves.get(number) ?? number);
    return [...head, ...(span.high > top ? [`${top + 1}-${span.high}`] : [])].join(' ');
  });
}

export interface RenumberingChange {
  readonly files: FileChange[];
  /** The paths of files whose `soundRule` was left, since another event of the mob has a rule of that number too. */
  readonly doubtful: string[];
}

/** Gives the rules file of `event` its new text, and keeps each `soundRule` on the rule that it named. */
export function renumberingChange(
  model: EsfModel,
  event: string,
  file: PackFile,
  renumbering: Renumbering,
): RenumberingChange {
  const texts = new Map([[file, renumbering.text]]);
  const doubtful = new Set<string>();
  for (const { id, rulesFile } of eventsNamingRulesOf(model, event)) {
    if (!rulesFile) continue;
    let text = texts.get(rulesFile.file) ?? contentOf(rulesFile.file).text;
    for (const { entry, number } of soundRuleLinesIn(text)) {
      const value = entry.value.text;
      const named = renumbering.moves.filter(
        ([from]) => covers(integersOf(value), from) && eventsMeantBy(model, id, from).includes(event),
      );
      const changed = named.length > 0 ? renumberedValue(value, new Map(named)) : value;
      if (changed === value) continue;
      if (named.some(([from]) => eventsMeantBy(model, id, from).length > 1)) doubtful.add(rulesFile.file.path);
      else texts.set(rulesFile.file, (text = setRuleValue(text, number, entry.key.text, changed)));
    }
  }
  const files = Array.from(texts, ([changed, text]): FileChange => ({
    kind: 'edit',
    path: changed.path,
    edits: [editBetween(contentOf(changed).text, text)],
  }));
  return { files, doubtful: [...doubtful] };
}
