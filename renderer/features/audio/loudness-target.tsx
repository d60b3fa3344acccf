import type { ReactNode } from 'react';
import { MAX_TARGET_LUFS, MIN_TARGET_LUFS } from '#shared/audio/editing/treatment.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { Switch } from '#renderer/ui/controls.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';

/** The level of EBU R128. It leaves room for several sounds to play at once. */
const USUAL_TARGET_LUFS = -23;

interface LoudnessTargetProps {
  /** Undefined leaves the loudness as it is. */
  readonly value: number | undefined;
  onChange(lufs: number | undefined): void;
}

export function LoudnessTarget({ value, onChange }: LoudnessTargetProps): ReactNode {
  return (
    <>
      <Switch
        label="Set loudness"
        value={value !== undefined}
        onChange={(isOn) => onChange(isOn ? USUAL_TARGET_LUFS : undefined)}
      />
      <NumberInput
        aria-label="Loudness in LUFS"
        disabled={value === undefined}
        value={value ?? USUAL_TARGET_LUFS}
        onCommit={(lufs) => onChange(clamp(lufs, MIN_TARGET_LUFS, MAX_TARGET_LUFS))}
      />
      <small>LUFS</small>
    </>
  );
}
