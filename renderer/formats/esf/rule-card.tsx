import { ArrowDown, ArrowUp, Copy, CopyPlus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { unusedName } from '#shared/basics/words.ts';
import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
import { isCondition, RULE_KEYS, SOUNDS, WEIGHTS } from '#shared/formats/esf/conditions/index.ts';
import { mobOf } from '#shared/formats/esf/mob-events.ts';
import { EVENTS_KEY, FORMAT_ID, ruleKeyOf } from '#shared/formats/esf/names.ts';
import { deleteRule, duplicateRule, setRuleValue } from '#shared/formats/esf/rule-edits.ts';
import { effectiveLinesOf, keyTextOf, type RuleLine } from '#shared/formats/esf/rule-lines.ts';
import type { Rule } from '#shared/formats/esf/rule.ts';
import { conditionsInWords } from '#shared/formats/esf/wording.ts';
import { destinationIdOf } from '#renderer/features/audio/index.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { Card } from '#renderer/views/forms/blocks/index.ts';
import { AddButton } from '#renderer/views/forms/fields/add-button.tsx';
import { CopyRuleDialog } from './copy-rule-dialog.tsx';
import { KeyRow } from './key-row.tsx';
import { needsTyping, PendingRow } from './pending-row.tsx';
import { cardIdOf, useRulesForm } from './rules-context.ts';
import styles from './rules.module.css';
import { VariantShares } from './variant-shares.tsx';

/** Beyond this, a rule's variants are edited as ranges. */
const MAX_LISTED_VARIANTS = 60;

const OFFERED_KEYS = [
  ...RULE_KEYS.filter((key) => isCondition(key) && key.unused === undefined),
  ...RULE_KEYS.filter((key) => !isCondition(key) && key !== SOUNDS && key !== WEIGHTS),
];

const isOfVariants = ({ key }: RuleLine): boolean => key !== undefined && !isCondition(key);

function AddCondition({ rule, takenKeys }: { rule: Rule; takenKeys: readonly string[] }): ReactNode {
  const { text, rewrite, show } = useRulesForm();
  const [pending, setPending] = useState<RuleKey>();
  const offered = OFFERED_KEYS.filter((key) => key.subKey ?? !rule.lines.some((line) => line.key === key));
  const write = ({ id, label }: RuleKey, value: string, subKey?: string): void => {
    const key = unusedName(keyTextOf(id, rule.number, subKey), (name) => takenKeys.includes(name));
    rewrite(`Add ${label.toLowerCase()}`, setRuleValue(text, rule.number, key, value));
    setPending(undefined);
    show(rule.number, key);
  };
  const add = (field: RuleKey): void => {
    if (!needsTyping(field)) return write(field, field.example);
    setPending(field);
    show(rule.number, field.id);
  };
  const options = offered.map((key) => ({
    value: key.id,
    label: key.label,
    help: key.help,
    group: isCondition(key) ? key.section : SOUNDS.label,
  }));
  if (pending)
    return (
      <PendingRow
        field={pending}
        onComplete={(value, subKey) => write(pending, value, subKey)}
        onRemove={() => setPending(undefined)}
      />
    );
  return (
    <div className={styles.flow}>
      <PickerPopover
        label="Add condition"
        options={options}
        onPick={(picked) => offered.filter(({ id }) => id === picked).forEach(add)}
      >
        <AddButton>Add condition</AddButton>
      </PickerPopover>
      {rule.lines.every(isOfVariants) && <small>With no condition, it matches every mob.</small>}
    </div>
  );
}

function RuleBody({ rule }: { rule: Rule }): ReactNode {
  const { isReadOnly } = useRulesForm();
  const lines = effectiveLinesOf(rule);
  const takenKeys = lines.map(({ entry }) => entry.key.text);
  const isListed = rule.suffixes.length <= MAX_LISTED_VARIANTS && rule.suffixes.every((suffix) => suffix > 0);
  const isInShares = (line: RuleLine): boolean => isListed && (line === rule.soundsLine || line.key === WEIGHTS);
  const conditions = lines.filter((line) => !isOfVariants(line));
  const rowOf = (line: RuleLine): ReactNode => <KeyRow key={line.entry.key.text} {...{ line, takenKeys }} />;
  return (
    <>
      {conditions.map(rowOf)}
      {!isReadOnly && <AddCondition {...{ rule, takenKeys }} />}
      <div className={styles.then}>
        {isListed && <VariantShares rule={rule} />}
        {lines.filter((line) => isOfVariants(line) && !isInShares(line)).map(rowOf)}
      </div>
    </>
  );
}

interface RuleCardProps {
  readonly rule: Rule;
  readonly isOpen: boolean;
  onToggle(): void;
  /** The numbers of its neighbours. */
  readonly above: number | undefined;
  readonly below: number | undefined;
  onSwap(other: number): void;
}

export function RuleCard({ rule, isOpen, onToggle, above, below, onSwap }: RuleCardProps): ReactNode {
  const { event, text, isReadOnly, report, problems, rewrite, renumber, show } = useRulesForm();
  const { number } = rule;
  const title = `Rule ${number}`;
  const isMatch = report?.match === number;
  const tried = report?.rules.find((one) => one.number === number && number < (report.match ?? Infinity));
  const failure = tried?.reasons.find(({ passes }) => !passes);
  const duplicate = (): void => {
    const copy = duplicateRule(text, number);
    renumber('Duplicate rule', copy);
    show(copy.number);
  };
  const menu = [
    { title: 'Duplicate', icon: Copy, run: duplicate },
    ...(mobOf(event)
      ? [
          {
            title: "Use for the mob's other sounds…",
            icon: CopyPlus,
            run: () => showDialog(<CopyRuleDialog {...{ event, number }} />),
          },
        ]
      : []),
    { title: 'Delete', icon: Trash2, run: () => rewrite('Delete rule', deleteRule(text, number)) },
  ];
  const extras = (
    <>
      {failure && (
        <span className={styles.failure} title={tried?.summary}>
          not now: {failure.label} is {failure.reading}
        </span>
      )}
      {isMatch && <Badge tone="accent">matches now</Badge>}
      {!isReadOnly && (
        <>
          <IconButton
            icon={ArrowUp}
            label={`Try ${title} earlier`}
            disabled={above === undefined}
            onClick={() => onSwap(above ?? number)}
          />
          <IconButton
            icon={ArrowDown}
            label={`Try ${title} later`}
            disabled={below === undefined}
            onClick={() => onSwap(below ?? number)}
          />
        </>
      )}
    </>
  );
  const within = effectiveLinesOf(rule).flatMap(({ entry }) => problems.get(entry.key.text) ?? []);
  return (
    <li
      className={styles.rule}
      aria-label={title}
      aria-current={isMatch || undefined}
      data-destination={destinationIdOf({ formatId: FORMAT_ID, keys: [EVENTS_KEY, event, ruleKeyOf(number)] })}
    >
      <Card
        id={cardIdOf(number)}
        {...{ title, isOpen, onToggle, extras }}
        summary={conditionsInWords(rule)}
        problems={within}
        menu={isReadOnly ? [] : menu}
      >
        <RuleBody rule={rule} />
      </Card>
    </li>
  );
}
