import type { ReactNode } from 'react';
import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
import { changeKey, removeKey, setRuleValue } from '#shared/formats/esf/rule-edits.ts';
import { keyTextOf, type RuleLine } from '#shared/formats/esf/rule-lines.ts';
import { valueOf } from '#shared/formats/esf/rule.ts';
import { parseInt32 } from '#shared/formats/esf/values/java-text.ts';
import { Segmented } from '#renderer/ui/controls.tsx';
import { NumberInput, TextInput } from '#renderer/ui/text-input.tsx';
import { Row } from '#renderer/views/forms/blocks/index.ts';
import { YesOrNo } from '#renderer/views/forms/fields/yes-or-no.tsx';
import { NamedNumbersControl, RangesControl, type ControlProps } from './number-controls.tsx';
import { useRulesForm } from './rules-context.ts';
import styles from './rules.module.css';
import { NbtControl, RawControl, TextControl, WordsControl } from './text-controls.tsx';
import { namesIn, rangesIn, textIn } from './value-shapes.ts';

export function ValueControl(props: ControlProps): ReactNode {
  const { field, value, disabled, onChange } = props;
  const { label, words = [] } = field;
  switch (field.kind) {
    case 'boolean':
    case 'flag':
      return <YesOrNo {...{ label, value, disabled, onChange }} />;
    case 'choice':
      return (
        <Segmented
          {...{ label, value, disabled, onChange }}
          options={words.map((word) => ({ value: word, label: word }))}
        />
      );
    case 'integer': {
      const number = parseInt32(value);
      if (number === undefined) return <RawControl {...props} />;
      return (
        <NumberInput
          aria-label={label}
          isInteger
          disabled={disabled}
          value={number}
          onCommit={(typed) => onChange(String(typed))}
        />
      );
    }
    case 'integers':
    case 'decimals':
    case 'ticks':
    case 'versions': {
      const shape = rangesIn(field, value);
      if (!shape) return <RawControl {...props} />;
      return field.numberNames ? <NamedNumbersControl {...props} /> : <RangesControl {...props} shape={shape} />;
    }
    case 'ids':
    case 'professions':
      return <WordsControl {...props} />;
    case 'nbt':
      return <NbtControl {...props} />;
    case 'text':
    case 'blocks':
    case 'items': {
      const shape = field.id === 'name' ? namesIn(value) : textIn(value);
      return shape ? <TextControl {...props} shape={shape} /> : <RawControl {...props} />;
    }
  }
}

/** One line of a rule, with the control that suits its key. A key that ETF does not read is shown as it is. */
export function KeyRow({ line, takenKeys }: { line: RuleLine; takenKeys: readonly string[] }): ReactNode {
  const { text, isReadOnly: disabled, problems, rewrite } = useRulesForm();
  const { entry, number, spelling, subKey } = line;
  const key = entry.key.text;
  const field: RuleKey = line.key ?? { id: key, label: key, help: '', kind: 'text', example: '' };
  const name = field.label.toLowerCase();
  const onChange = (value: string): void => rewrite(`Change ${name}`, setRuleValue(text, number, key, value), key);
  const remove = (): void => rewrite(`Remove ${name}`, removeKey(text, key));
  const keyWith = (typed: string): string => keyTextOf(spelling, number, typed.trim());
  const Control = line.key ? ValueControl : RawControl;
  const control = <Control {...{ field, disabled, onChange }} value={valueOf(line)} />;
  return (
    <Row
      id={key}
      label={field.label}
      help={field.help}
      isSet
      isWide={!['boolean', 'integer'].includes(field.kind)}
      problems={problems.get(key)}
      onRemove={disabled ? undefined : remove}
    >
      {field.subKey ? (
        <div className={styles.flow}>
          <TextInput
            className={styles.grows}
            aria-label={`${field.label} ${field.subKey.noun}`}
            value={subKey ?? ''}
            disabled={disabled}
            accepts={(typed) => typed.trim() !== '' && (keyWith(typed) === key || !takenKeys.includes(keyWith(typed)))}
            onCommit={(typed) => rewrite(`Change ${name}`, changeKey(text, key, keyWith(typed)))}
          />
          {control}
        </div>
      ) : (
        control
      )}
    </Row>
  );
}
