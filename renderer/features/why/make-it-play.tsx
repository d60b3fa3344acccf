import { Play, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { trackOf } from '#shared/audio/voice-command.ts';
import type { Verdict } from '#shared/format-kit/coverage/search-space.ts';
import type { SoundAddress, SoundState } from '#shared/ipc/why.ts';
import { changesInWords } from '#shared/tools/coverage/changes.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { clearSoloAndMute, useMix } from '#renderer/state/player/mix-store.ts';
import { isAudible } from '#renderer/state/player/mix.ts';
import { setRunning, setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useSubject } from '#renderer/state/scenario/why-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';

interface Searching {
  readonly isBusy: boolean;
  /** The last search that failed. It applies to one revision of the pack. */
  readonly letdown?: { readonly track: string; readonly revision: number; readonly verdict: Verdict } | undefined;
}

const useSearching = create<Searching>(() => ({ isBusy: false }));

/** Sets the panel and plays, with a way back. */
export function playScenarioFor({ formatId, soundId }: SoundAddress, scenario: Scenario): void {
  const before = useScenario.getState().scenario;
  const changes = changesInWords(before, scenario);
  if (!isAudible(useMix.getState(), trackOf(formatId, soundId))) clearSoloAndMute();
  setScenario(scenario);
  setRunning(true);
  reportFailure(invoke('coverage:replay'));
  if (changes === '') return;
  notify({
    severity: 'info',
    message: `${soundId} plays with ${changes}.`,
    action: { title: 'Go back', run: () => setScenario(before) },
  });
}

async function makeItPlay(sound: SoundAddress): Promise<void> {
  if (useSearching.getState().isBusy) return;
  const { revision } = useAnalysis.getState();
  useSearching.setState({ isBusy: true, letdown: undefined });
  try {
    let verdict = await invoke('coverage:find', { ...sound, from: 'present' });
    if (verdict.status === 'unknown') verdict = await invoke('coverage:find', { ...sound, from: 'plain' });
    // The author has moved on, perhaps to another pack.
    if (useSubject.getState().sound?.soundId !== sound.soundId) return;
    if (verdict.status === 'plays') playScenarioFor(sound, verdict.scenario);
    else useSearching.setState({ letdown: { track: trackOf(sound.formatId, sound.soundId), revision, verdict } });
  } finally {
    useSearching.setState({ isBusy: false });
  }
}

export function MakeItPlayButton({ formatId, soundId, volume }: SoundState): ReactNode {
  const title = volume > 0 ? 'Hear it' : 'Make it play';
  const isBusy = useSearching((searching) => searching.isBusy);
  return (
    <Button
      look={volume > 0 ? 'plain' : 'primary'}
      icon={volume > 0 ? Play : WandSparkles}
      aria-busy={isBusy}
      onClick={() => reportFailure(makeItPlay({ formatId, soundId }))}
    >
      {isBusy ? 'Searching…' : title}
    </Button>
  );
}

/** Says why Make it play changed nothing. */
export function Letdown({ track }: { track: string }): ReactNode {
  const letdown = useSearching((searching) => searching.letdown);
  const revision = useAnalysis((analysis) => analysis.revision);
  if (letdown?.track !== track || letdown.revision !== revision) return null;
  return letdown.verdict.status === 'never' ? (
    <Banner severity="error">{letdown.verdict.reason}</Banner>
  ) : (
    <Banner severity="warning">
      No scenario was found for it, though there may be one. Try meeting the conditions below by hand.
    </Banner>
  );
}

export function makeSubjectPlay(): Promise<void> | undefined {
  const { sound } = useSubject.getState();
  showDock('why');
  return sound && makeItPlay(sound);
}
