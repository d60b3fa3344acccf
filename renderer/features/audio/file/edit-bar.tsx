import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { changesTiming, type Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { originalsOf } from '#renderer/state/documents/originals.ts';
import { ownPathsOf, useAnalysis } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Switch } from '#renderer/ui/controls.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { LoudnessTarget } from '../loudness-target.tsx';
import { restoreOriginal, reworkFile } from '../rework.ts';
import styles from './file.module.css';

interface EditBarProps {
  readonly path: string;
  readonly facts: AudioFacts;
  readonly treatment: Treatment;
  onChange(treatment: Treatment): void;
}

type Timing = Extract<keyof Treatment, `${string}Seconds`>;

export function RestoreButton({ path }: { path: string }): ReactNode {
  const hasOriginal = useAnalysis((analysis) => originalsOf(path, ownPathsOf(analysis)).length > 0);
  return (
    hasOriginal && (
      <Button look="quiet" icon={History} onClick={() => reportFailure(restoreOriginal(path))}>
        Restore the original
      </Button>
    )
  );
}

/** Edits are gathered and applied together, since each encoding costs a little quality. */
export function EditBar({ path, facts, treatment, onChange }: EditBarProps): ReactNode {
  const lengthSeconds = secondsOf(facts);
  const { submit, isBusy, failure } = useSubmission(async () => {
    if (await reworkFile('Edit audio', path, treatment)) onChange({});
  });
  const hasEdits = changesTiming(treatment) || treatment.isMono || treatment.loudnessLufs !== undefined;
  const seconds = (key: Timing, label: string, usual = 0): ReactNode => (
    <NumberInput
      aria-label={`${label} in seconds`}
      step={0.1}
      placeholder={String(roundTo(usual, 2))}
      value={treatment[key]}
      onCommit={(value) => onChange({ ...treatment, [key]: clamp(value, 0, lengthSeconds) })}
      onClear={() => onChange({ ...treatment, [key]: undefined })}
    />
  );
  return (
    <section aria-label="Edit the audio" className={styles.edits}>
      <div className={styles.fields}>
        <div>
          <span>Keep</span>
          {seconds('startSeconds', 'Keep from')}
          <small>to</small>
          {seconds('endSeconds', 'Keep until', lengthSeconds)}
          <small>s</small>
        </div>
        <div>
          <span>Fade in</span>
          {seconds('fadeInSeconds', 'Fade in')}
          <small>out</small>
          {seconds('fadeOutSeconds', 'Fade out')}
          <small>s</small>
        </div>
        <div title="Crossfades the end into the start, so that the file loops seamlessly">
          <span>Loop crossfade</span>
          {seconds('crossfadeSeconds', 'Loop crossfade')}
          <small>s</small>
        </div>
        <div>
          <span>Set loudness</span>
          <LoudnessTarget
            value={treatment.loudnessLufs}
            onChange={(loudnessLufs) => onChange({ ...treatment, loudnessLufs })}
          />
        </div>
        <div>
          <span>Make mono</span>
          <Switch
            label="Make mono"
            disabled={facts.channels === 1}
            value={treatment.isMono ?? facts.channels === 1}
            onChange={(isMono) => onChange({ ...treatment, isMono })}
          />
        </div>
        <div className={styles.apply}>
          {hasEdits && <small>Not applied yet</small>}
          <Button disabled={!hasEdits} onClick={() => onChange({})}>
            Reset
          </Button>
          <Button look="primary" disabled={!hasEdits || isBusy} onClick={submit}>
            Apply
          </Button>
        </div>
      </div>
      {failure && <Banner severity="error">{failure}</Banner>}
    </section>
  );
}
