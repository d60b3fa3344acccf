import { ListOrdered } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { grouped } from '#shared/basics/grouped.ts';
import { eventOf, FORMAT_ID } from '#shared/formats/esf/names.ts';
import { addRule, swapRules } from '#shared/formats/esf/rule-edits.ts';
import { ruleLineOf, writtenRulesOf } from '#shared/formats/esf/rule-lines.ts';
import { readRule } from '#shared/formats/esf/rule.ts';
import { RULES_TYPE } from '#shared/formats/esf/rules-type.ts';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { parseProperties, type PropertyEntry } from '#shared/text/properties/parse.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { editText } from '#renderer/state/documents/editing.ts';
import { copiesOf } from '#renderer/state/documents/layers.ts';
import { overrideWithText } from '#renderer/state/documents/patching.ts';
import { isReadOnly as isReadOnlyFile } from '#renderer/state/documents/store.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { useAnalysis, usePlacedProblems } from '#renderer/state/session/analysis.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { FormPage, ProblemNotes } from '#renderer/views/forms/blocks/index.ts';
import { AddButton } from '#renderer/views/forms/fields/add-button.tsx';
import fieldStyles from '#renderer/views/forms/fields/fields.module.css';
import { DrawButton, previewEvent } from './draw-button.tsx';
import { noteOn } from './note.ts';
import { renumberEverywhere } from './renumber.ts';
import { RuleCard } from './rule-card.tsx';
import { RulesContext, type RulesForm } from './rules-context.ts';
import styles from './rules.module.css';
import { useRuleSpotlight, type RuleSpotlight } from './use-rule-spotlight.ts';

const OPEN_UP_TO_RULES = 2;
const RULES_AT_FIRST = 50;
/** Stands for the whole file among the keys that problems are filed under. */
const NO_KEY = '';

function problemsByKey(problems: readonly ListedProblem[], entries: readonly PropertyEntry[]): RulesForm['problems'] {
  const keyOf = (problem: ListedProblem): string => {
    const entry = entries.find(({ start, end }) => problem.end > 0 && start <= problem.start && problem.start <= end);
    return entry && ruleLineOf(entry) ? entry.key.text : NO_KEY;
  };
  return grouped(problems.map((problem) => [keyOf(problem), problem]));
}

/** A rules file as cards, in the order in which they are tried. */
export function RulesFormView(props: DocumentViewProps): ReactNode {
  const { document } = props;
  const isInherited = document.basePack !== undefined;
  const mayOverride = useAnalysis((analysis) => copiesOf(document, analysis)?.isOwnListed === false);
  const isReadOnly = isInherited && mayOverride ? isReadOnlyFile({ path: document.path }) : props.isReadOnly;
  const { text } = document.content;
  const address = { path: document.path, basePack: document.basePack };
  const event = eventOf(document.path);
  const { entries } = useMemo(() => parseProperties(text), [text]);
  const rules = useMemo(() => writtenRulesOf(entries).map(readRule), [entries]);
  const report = useFormatQuery(FORMAT_ID, 'entity', { event });
  const problems = usePlacedProblems(address, (found) => problemsByKey(found, entries));
  const page = useRef<HTMLDivElement>(null);
  const [spotlight, show] = useRuleSpotlight(props, entries, page);
  const [open, setOpen] = useState(() => (rules.length > OPEN_UP_TO_RULES ? [] : rules.map(({ number }) => number)));
  const [limit, setLimit] = useState(RULES_AT_FIRST);
  const [opened, setOpened] = useState<RuleSpotlight>();
  if (spotlight && spotlight !== opened) {
    setOpened(spotlight);
    setOpen([...open, spotlight.rule]);
    setLimit(Math.max(limit, rules.findIndex(({ number }) => number === spotlight.rule) + 1));
  }
  useEffect(() => previewEvent(event), [event]);

  const rewrite: RulesForm['rewrite'] = (title, changed, mergeKey) =>
    isInherited
      ? overrideWithText(address, title, changed, mergeKey)
      : editText(address.path, title, [editBetween(text, changed)], mergeKey);
  const makeOwn = (): void => void (isInherited && rewrite('Override', text));
  const renumber: RulesForm['renumber'] = (title, renumbering) => {
    if (renumbering.moves.length === 0 || report?.areRulesNamed === false) return rewrite(title, renumbering.text);
    makeOwn();
    reportFailure(renumberEverywhere(title, gamePathOf(address.path), renumbering));
  };
  const add = (): void => {
    const added = addRule(text);
    renumber('Add rule', added);
    show(added.number);
  };
  const swap = (first: number, second: number): void => {
    renumber('Reorder rules', {
      text: swapRules(text, first, second),
      moves: [
        [first, second],
        [second, first],
      ],
    });
    setOpen(open.map((number) => (number === first || number === second ? first + second - number : number)));
  };
  const toggle = (number: number): void =>
    setOpen(open.includes(number) ? open.filter((other) => other !== number) : [...open, number]);
  const addButton = !isReadOnly && <AddButton onClick={add}>Add rule</AddButton>;
  const heading = (
    <div className={styles.heading}>
      <h2>{withoutMinecraft(event)}</h2>
      {report && <DrawButton report={report} />}
    </div>
  );
  return (
    <RulesContext
      value={{ address, event, text, rules, isReadOnly, report, problems, rewrite, makeOwn, renumber, show }}
    >
      <FormPage ref={page} heading={heading} kind={RULES_TYPE.title} intro={RULES_TYPE.help}>
        <ProblemNotes problems={problems.get(NO_KEY) ?? []} className={fieldStyles.inset} />
        <ol aria-label="Rules">
          {rules.slice(0, limit).map((rule, index) => (
            <RuleCard
              key={rule.number}
              rule={rule}
              isOpen={open.includes(rule.number)}
              onToggle={() => toggle(rule.number)}
              above={rules[index - 1]?.number}
              below={rules[index + 1]?.number}
              onSwap={(other) => swap(rule.number, other)}
            />
          ))}
        </ol>
        {rules.length > limit && (
          <Button look="quiet" onClick={() => setLimit(Infinity)}>
            Show {rules.length - limit} more
          </Button>
        )}
        {rules.length > 0 ? (
          <div className={styles.flow}>
            {addButton}
            <small role="status">{report && noteOn(report)}</small>
          </div>
        ) : (
          <EmptyState icon={ListOrdered} title="No rules yet" actions={addButton}>
            A rule says which mobs get which variants of this sound.
          </EmptyState>
        )}
      </FormPage>
    </RulesContext>
  );
}
