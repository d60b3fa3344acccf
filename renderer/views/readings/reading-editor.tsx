import { useState, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { parseHour } from '#shared/world/clock.ts';
import type { Reading } from '#shared/world/reading.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { Select, Slider, Switch } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { Picker } from '#renderer/ui/picker.tsx';
import { NumberInput, TextInput } from '#renderer/ui/text-input.tsx';
import styles from './readings.module.css';

interface EditorProps {
  readonly reading: Reading;
  onChange(value: unknown): void;
}

function JsonDialog({ reading, onChange }: EditorProps): ReactNode {
  const [text, setText] = useState(() => JSON.stringify(reading.value, undefined, 2));
  const [trouble, setTrouble] = useState<string>();
  const submit = (): void => {
    try {
      onChange(JSON.parse(text));
      closeDialog();
    } catch (error) {
      setTrouble(messageOf(error));
    }
  };
  const actions = reading.pinPath && <SubmitActions>Pin</SubmitActions>;
  return (
    <Dialog title={reading.label} description={reading.help} onSubmit={submit} actions={actions}>
      <textarea
        className={styles.json}
        aria-label={`${reading.label} as JSON`}
        spellCheck={false}
        readOnly={!reading.pinPath}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {trouble && <Banner severity="error">This is not JSON yet. {trouble}</Banner>}
    </Dialog>
  );
}

/** The control that a reading asks for. It is disabled for one that only follows from others. */
export function ReadingEditor({ reading, onChange }: EditorProps): ReactNode {
  const { control, value } = reading;
  const names = useNames();
  const label = `${reading.label} reading`;
  const disabled = reading.pinPath === undefined;
  switch (control.kind) {
    case 'flag':
      return <Switch label={label} disabled={disabled} value={value === true} onChange={onChange} />;
    case 'named': {
      const options = control.names.map((name, index) => ({ value: String(control.min + index), label: name }));
      return (
        <Select
          {...{ label, disabled, options }}
          value={String(value)}
          onChange={(chosen) => onChange(Number(chosen))}
        />
      );
    }
    case 'words': {
      const commit = (typed: string): void => onChange(typed.match(/[^\s,]+/g) ?? []);
      return (
        <TextInput
          aria-label={label}
          disabled={disabled}
          placeholder="none"
          value={[value].flat().join(' ')}
          onCommit={commit}
        />
      );
    }
    case 'number': {
      const { min, max, step } = control;
      const shown = typeof value === 'number' ? roundTo(value, 3) : undefined;
      const parse = control.unit === 'h' ? parseHour : undefined;
      const isImplied = reading.source !== 'pinned';
      return (
        <>
          <Slider {...{ label, min, max, step, disabled, isImplied, onChange }} value={shown ?? min} />
          <NumberInput aria-label={`${label} value`} {...{ step, disabled, parse }} value={shown} onCommit={onChange} />
        </>
      );
    }
    case 'text': {
      const text = String(value ?? '');
      const commit = (typed: string): void => onChange(control.isOptional && typed === '' ? null : typed);
      if (control.choices) {
        const options = control.choices.map((choice) => ({ value: choice, label: control.labels?.[choice] ?? choice }));
        if (control.isOptional) options.unshift({ value: '', label: '(has none)' });
        return <Select {...{ label, disabled, options }} value={text} onChange={commit} />;
      }
      if (control.suggests === undefined)
        return (
          <TextInput
            aria-label={label}
            disabled={disabled}
            placeholder={control.isOptional ? 'none' : undefined}
            value={text}
            onCommit={commit}
          />
        );
      const options = names[control.suggests] ?? [];
      return <Picker {...{ label, disabled, options }} takesAnyText value={text} onPick={onChange} />;
    }
    case 'json':
      return (
        <button
          type="button"
          className={styles.summary}
          aria-label={label}
          onClick={() => showDialog(<JsonDialog reading={reading} onChange={onChange} />)}
        >
          {control.summary}
        </button>
      );
  }
}
