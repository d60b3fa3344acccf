import { useState, type ReactNode } from 'react';
import {
  describeRender,
  MAX_RENDER_SECONDS,
  renderWarnings,
  type RenderFormat,
} from '#shared/audio/render-settings.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { InputOf } from '#shared/ipc/index.ts';
import { lengthSecondsOf } from '#shared/world/journey.ts';
import { DEFAULT_SEED } from '#shared/world/scenario.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Segmented } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { useJourney } from '../scenarios/index.ts';

const USUAL_SECONDS = 60;
/** For the mods to answer the last keyframe. */
const JOURNEY_TAIL_SECONDS = 10;

const SOURCES = [
  { value: 'scenario', label: 'This scenario' },
  { value: 'journey', label: 'The journey' },
] as const;
const FORMATS = [
  { value: 'wav', label: 'WAV' },
  { value: 'ogg', label: 'Ogg Vorbis' },
] as const;

async function render(request: InputOf<'audio:render'>): Promise<void> {
  closeDialog();
  const result = await invoke('audio:render', request);
  if (!result) return;
  const warnings = renderWarnings(result);
  notify({
    severity: warnings.length > 0 ? 'warning' : 'info',
    message: [describeRender(result.path, result), ...warnings.slice(0, 3)].join(' '),
    action: { title: 'Show', run: () => reportFailure(invoke('audio:reveal-render')) },
  });
}

export function RenderDialog(): ReactNode {
  const journey = useJourney((state) => (state.journey?.journey ? state.journey : undefined));
  const { journey: _later, ...present } = useScenario((preview) => preview.scenario);
  const [source, setSource] = useState<'scenario' | 'journey'>(journey ? 'journey' : 'scenario');
  const [chosen, setChosen] = useState<{ seconds?: number; seed?: number; format: RenderFormat }>({ format: 'wav' });
  const scenario = source === 'journey' && journey ? journey : present;
  const usualSeconds =
    scenario === journey ? Math.ceil(lengthSecondsOf(journey)) + JOURNEY_TAIL_SECONDS : USUAL_SECONDS;
  const { seconds = Math.min(usualSeconds, MAX_RENDER_SECONDS), seed = scenario.seed ?? DEFAULT_SEED, format } = chosen;
  return (
    <Dialog
      title="Render to a file"
      description="Records what the mods would play, with their own fades and pauses. Unsaved edits count; solo and mute do not."
      onSubmit={() => reportFailure(render({ scenario, seconds, seed, format }))}
      actions={<SubmitActions>Render…</SubmitActions>}
    >
      {journey && (
        <DialogRow label="What">
          <Segmented label="What to render" value={source} options={SOURCES} onChange={(value) => setSource(value)} />
        </DialogRow>
      )}
      <DialogRow label="Length">
        <NumberInput
          aria-label="Length in seconds"
          step={10}
          value={seconds}
          onCommit={(value) => setChosen({ ...chosen, seconds: clamp(value, 1, MAX_RENDER_SECONDS) })}
        />
        <small>seconds</small>
      </DialogRow>
      <DialogRow label="Seed">
        <NumberInput
          aria-label="Seed"
          isInteger
          value={seed}
          onCommit={(value) => setChosen({ ...chosen, seed: value })}
        />
        <small>Another seed gives another take.</small>
      </DialogRow>
      <DialogRow label="Format">
        <Segmented
          label="Format"
          value={format}
          options={FORMATS}
          onChange={(value) => setChosen({ ...chosen, format: value })}
        />
      </DialogRow>
    </Dialog>
  );
}
