import { CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { inSequence, removeValue, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Verdict } from '#shared/tools/scenarios/expectations.ts';
import { OTHER_SOUNDS } from '#shared/world/expectation.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { SeverityIcon } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Picker } from '#renderer/ui/picker.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { editScenario } from './saved-scenarios.ts';
import styles from './scenarios.module.css';

const KINDS = [
  { value: 'playing', label: 'plays' },
  { value: 'silent', label: 'is silent' },
  { value: 'between', label: 'is between' },
] as const;

export function Outcome({ passes }: { passes: boolean }): ReactNode {
  if (!passes) return <SeverityIcon severity="error" />;
  return <CircleCheck role="img" aria-hidden={false} aria-label="passes" className={styles.passes} />;
}

interface ExpectationRowProps {
  readonly file: string;
  readonly index: number;
  readonly verdict: Verdict;
  readonly soundIds: readonly string[];
}

export function ExpectationRow({ file, index, verdict, soundIds }: ExpectationRowProps): ReactNode {
  const { sound, is, volume: bounds, at } = verdict.expectation;
  const set = (key: string, value: JsonInput | undefined): JsonEditor => {
    const path = ['expect', index, key];
    return (json) => (value === undefined ? removeValue(json, path) : setValue(json, path, value));
  };
  const change = (...editors: JsonEditor[]): void =>
    reportFailure(editScenario(file, 'Change expectation', (json) => inSequence(json, editors)));
  const setKind = (kind: (typeof KINDS)[number]['value']): void => {
    const found = verdict.volume ?? 0.5;
    const around = [roundTo(Math.max(0, found - 0.1), 2), roundTo(found + 0.1, 2)];
    if (kind === 'between') change(set('volume', around), set('is', undefined));
    else change(set('is', kind), set('volume', undefined));
  };
  return (
    <li className={styles.expectation}>
      <Outcome passes={verdict.passes} />
      {sound === OTHER_SOUNDS && is === 'silent' ? (
        <strong>Nothing else plays</strong>
      ) : (
        <>
          <Picker
            label="Sound"
            clipsStart
            value={sound}
            options={soundIds}
            onPick={(picked) => change(set('sound', picked))}
          />
          <Select label="Expected" value={is ?? 'between'} options={KINDS} onChange={setKind} />
          {bounds?.map((bound, end) => (
            <NumberInput
              key={end}
              aria-label={end === 0 ? 'Lowest volume' : 'Highest volume'}
              value={bound}
              step={0.05}
              onCommit={(moved) => change(set('volume', bounds.with(end, moved)))}
            />
          ))}
        </>
      )}
      <span>at</span>
      <NumberInput
        aria-label="Seconds into the journey"
        title="Seconds into the journey, with the game's timing. Empty: the settled mix."
        placeholder="rest"
        value={at}
        onCommit={(seconds) => change(set('at', Math.max(0, seconds)))}
        onClear={() => change(set('at', undefined))}
      />
      <IconButton
        icon={X}
        label="Remove this expectation"
        onClick={() =>
          reportFailure(editScenario(file, 'Remove expectation', (json) => removeValue(json, ['expect', index])))
        }
      />
      {!verdict.passes && <p>{verdict.message}</p>}
    </li>
  );
}
