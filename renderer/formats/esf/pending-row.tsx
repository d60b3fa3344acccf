import { useState, type ReactNode } from 'react';
import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { Row } from '#renderer/views/forms/blocks/index.ts';
import { ValueControl } from './key-row.tsx';
import styles from './rules.module.css';
import { nbtTestIn, printText } from './value-shapes.ts';

/** The kinds whose value only the author knows, unless the game has a short list of them. */
const FREE_KINDS: readonly RuleKey['kind'][] = ['text', 'ids', 'blocks', 'items', 'professions'];

const isFree = ({ kind, words, isOpen }: RuleKey): boolean => FREE_KINDS.includes(kind) && (!words || isOpen === true);

/** Such a condition waits in the form until it is filled in, so that no example is saved as the author's own. */
export const needsTyping = (field: RuleKey): boolean => isFree(field) || field.subKey !== undefined;

interface PendingRowProps {
  readonly field: RuleKey;
  onComplete(value: string, subKey: string | undefined): void;
  onRemove(): void;
}

/** A condition that is not in the file yet. */
export function PendingRow({ field, onComplete, onRemove }: PendingRowProps): ReactNode {
  const [value, setValue] = useState(isFree(field) ? '' : field.example);
  const change = (changed: string): void =>
    field.subKey || nbtTestIn(changed).body.trim() === '' ? setValue(changed) : onComplete(changed, undefined);
  return (
    <Row id={field.id} label={field.label} help={field.help} isSet={false} isWide onRemove={onRemove}>
      <div className={styles.flow}>
        {field.subKey && (
          <TextInput
            className={styles.grows}
            aria-label={`${field.label} ${field.subKey.noun}`}
            placeholder={field.subKey.example}
            value=""
            onCommit={(typed) => typed.trim() && onComplete(value, typed.trim())}
          />
        )}
        {field.id === 'name' ? (
          <TextInput
            className={styles.grows}
            aria-label={field.label}
            placeholder="Type the name"
            value=""
            onCommit={(typed) => change(printText({ mode: '', body: typed.trim(), names: [typed.trim()] }))}
          />
        ) : (
          <ValueControl {...{ field, value }} disabled={false} onChange={change} />
        )}
      </div>
    </Row>
  );
}
