import { Code } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseJson } from '#shared/text/json/parse.ts';
import { RawJson } from '#shared/text/json/print.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { useForm } from '../form-context.tsx';
import type { SlotProps } from '../model/slot.ts';
import styles from './fields.module.css';
import { SlotRow } from './slot-row.tsx';

const MAX_SHOWN_LENGTH = 400;

/** A value as it is written, for what no control can show: any JSON, an unknown key, a value of the wrong type. */
export function RawRow({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const { node, label } = slot;
  const written = node ? form.text.slice(node.start, node.end) : '';
  return (
    <SlotRow slot={slot}>
      {written.length > MAX_SHOWN_LENGTH || /[\r\n]/.test(written) ? (
        <code className={styles.excerpt}>{written.slice(0, MAX_SHOWN_LENGTH)}</code>
      ) : (
        <TextInput
          aria-label={label}
          className={styles.raw}
          value={written}
          disabled={form.isReadOnly}
          accepts={(typed) => parseJson(typed).syntaxIssues.length === 0}
          onCommit={(typed) => form.set(slot, new RawJson(typed.trim()))}
        />
      )}
      {node && <IconButton icon={Code} label={`Show ${label} in code`} onClick={() => form.file.showCode(slot.path)} />}
    </SlotRow>
  );
}
