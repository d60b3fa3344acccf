import type { ReactNode } from 'react';
import { wordsOnOffer } from '#shared/formats/esf/offers.ts';
import { wordsOf } from '#shared/formats/esf/values/java-text.ts';
import { PATTERN_PREFIX } from '#shared/formats/esf/values/text.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { Select } from '#renderer/ui/controls.tsx';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { AddChip, Chip } from '#renderer/views/forms/fields/chip.tsx';
import fieldStyles from '#renderer/views/forms/fields/fields.module.css';
import type { ControlProps } from './number-controls.tsx';
import styles from './rules.module.css';
import {
  isWordMode,
  NBT_MODES,
  nbtTestIn,
  optionsOf,
  printText,
  TEXT_MODES,
  type NbtMode,
  type Text,
} from './value-shapes.ts';

export function RawControl({ field, value, disabled, onChange }: ControlProps): ReactNode {
  return (
    <TextInput
      className={styles.grows}
      aria-label={field.label}
      placeholder={field.example.replace(PATTERN_PREFIX, '')}
      {...{ value, disabled }}
      onCommit={onChange}
    />
  );
}

interface WordsProps extends ControlProps {
  /** For entries that may have spaces in them. */
  readonly words?: readonly string[] | undefined;
  onChange(value: string, words?: readonly string[]): void;
}

export function WordsControl({ field, value, words = wordsOf(value), disabled, onChange }: WordsProps): ReactNode {
  const options = wordsOnOffer(field, useNames()).filter((word) => !words.includes(word));
  const list = { options, takesAnyText: field.words === undefined || field.isOpen };
  const write = (changed: readonly string[]): void => onChange(changed.join(' '), changed);
  return (
    <div className={fieldStyles.chips}>
      {words.map((word, index) => (
        <Chip
          key={index}
          {...list}
          name={word}
          disabled={disabled}
          onPick={(picked) => write(words.with(index, picked))}
          onRemove={words.length > 1 ? () => write(words.toSpliced(index, 1)) : undefined}
        />
      ))}
      {!disabled && (
        <AddChip {...list} label={`Add to ${field.label}`} onPick={(picked) => write([...words, picked])} />
      )}
    </div>
  );
}

export function TextControl({ shape, ...props }: ControlProps & { shape: Text }): ReactNode {
  const { field, disabled, onChange } = props;
  const write = (changed: Partial<Text>): void => onChange(printText({ ...shape, ...changed }));
  // A closed list of words has no use for patterns.
  const isClosed = field.words !== undefined && !field.isOpen;
  const options = optionsOf(TEXT_MODES).filter(({ value }) => !isClosed || isWordMode(value) || value === shape.mode);
  return (
    <div className={styles.flow}>
      <Select
        className={styles.mode}
        label={`${field.label} test`}
        {...{ options, disabled }}
        value={shape.mode}
        onChange={(mode) => write({ mode })}
      />
      {isWordMode(shape.mode) ? (
        <WordsControl
          {...props}
          value={shape.body}
          words={shape.names}
          onChange={(body, words) => write({ body, names: shape.names && words })}
        />
      ) : (
        <RawControl {...props} value={shape.body} onChange={(body) => write({ body })} />
      )}
    </div>
  );
}

export function NbtControl(props: ControlProps): ReactNode {
  const { field, value, disabled, onChange } = props;
  const { mode, body } = nbtTestIn(value);
  const choose = (chosen: NbtMode): void => {
    const first = chosen.endsWith('range:') ? '0-10' : '1';
    onChange(chosen.startsWith('exists:') ? chosen : chosen + (body || first));
  };
  return (
    <>
      <Select
        className={styles.mode}
        label={`${field.label} test`}
        options={optionsOf(NBT_MODES)}
        disabled={disabled}
        value={mode}
        onChange={choose}
      />
      {!mode.startsWith('exists:') && (
        <RawControl {...props} value={body} onChange={(typed) => onChange(mode + typed)} />
      )}
    </>
  );
}
