import { Earth, FileDiff } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import type { Change } from '#shared/pack/change.ts';
import { groupOf } from '#shared/tools/map/levels.ts';
import type { Separation } from '#shared/tools/separate/separate.ts';
import { hasBlocks } from '#shared/world/scenario.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { previewChange } from '#renderer/views/change-preview.tsx';
import { SoundPicker } from '../why/index.ts';
import { showOnMap } from '../world/index.ts';
import { MarkList } from './mark-list.tsx';
import { OfferList } from './offer-list.tsx';
import styles from './separate.module.css';
import { chooseSound, inputOf, subjectOf, useMarking, type ListedMark } from './store.ts';
import { useMarksOnMap, useOfferOnMap } from './use-map.ts';

interface Answer extends Partial<Separation> {
  /** What was asked. The last answer stays on view while the next is worked out. */
  readonly marks: readonly ListedMark[];
  readonly subject: string;
  readonly revision: number;
  readonly failure?: string;
}

function useAnswer(sound: SoundAddress, isWholeGroup: boolean, marks: readonly ListedMark[]): Answer | undefined {
  const ask = useCallback(async (): Promise<Answer> => {
    const input = inputOf(sound, isWholeGroup, marks);
    const asked = { marks, subject: input.subject, revision: useAnalysis.getState().revision };
    return {
      ...asked,
      ...(await invoke('separate:offers', input).catch((error: unknown) => ({ failure: messageOf(error) }))),
    };
  }, [sound, isWholeGroup, marks]);
  return useEngineAnswer(ask, watchPack);
}

function Workspace({ sound }: { sound: SoundAddress }): ReactNode {
  const { isWholeGroup, marks, savesTests } = useMarking();
  const subject = subjectOf(sound, isWholeGroup);
  const answer = useAnswer(sound, isWholeGroup, marks);
  const revision = useAnalysis((analysis) => analysis.revision);
  const isFresh = answer?.marks === marks && answer.subject === subject && answer.revision === revision;
  const { status, offers = [], reason, volumes = [], alike = [] } = answer ?? {};
  const [chosenWords, setChosenWords] = useState<string>();
  const chosen = offers.find(({ words }) => words === chosenWords) ?? offers[0];
  const hasMap = useScenario(({ scenario }) => hasBlocks(scenario));
  useMarksOnMap();
  useOfferOnMap(answer?.revision === revision ? chosen : undefined, subject);

  const plan = (): Promise<Change> =>
    invoke('separate:change', {
      ...inputOf(sound, isWholeGroup, marks),
      words: chosen?.words,
      savesTests: savesTests || !chosen,
    });
  const { submit, isBusy, failure } = useSubmission(async () => {
    const change = await plan();
    if (change.files.length === 0)
      return notify({ severity: 'info', message: 'These marks are saved as tests already.' });
    await applyChange(change);
    useMarking.setState({ picking: undefined });
    offerUndo(chosen ? `Changed ${subject}: ${chosen.words}.` : `Saved ${countOf(change.files.length, 'test')}.`);
  });
  const idAt = (index: number): string => answer?.marks[index]?.id ?? '';
  const lists = {
    sound,
    subject,
    volumes: new Map(volumes.map((volume, index) => [idAt(index), volume])),
    alikeIds: alike.map(idAt),
  };
  const group = groupOf(sound.soundId);
  const trouble = failure ?? answer?.failure;
  return (
    <div className={styles.panel}>
      <div className={styles.bar}>
        <SoundPicker label="Sound to place" className={styles.picker} sound={sound} onPick={chooseSound} />
        {group && (
          <Segmented
            label="What to change"
            value={isWholeGroup ? 'group' : 'sound'}
            options={[
              { value: 'sound', label: 'This sound' },
              { value: 'group', label: `All of ${group}` },
            ]}
            onChange={(scope) => useMarking.setState({ isWholeGroup: scope === 'group' })}
          />
        )}
        <span className={styles.spacer} />
        {hasMap && <IconButton icon={Earth} label="Show it on the map" onClick={() => showOnMap(subject)} />}
        {chosen && (
          <>
            <IconButton
              icon={FileDiff}
              label="Show the files"
              disabled={!isFresh}
              onClick={() => reportFailure(previewChange(plan))}
            />
            <label className={styles.tests}>
              <input
                type="checkbox"
                checked={savesTests}
                onChange={({ target }) => useMarking.setState({ savesTests: target.checked })}
              />
              Save marks as tests
            </label>
          </>
        )}
        {(chosen ?? status === 'done') && (
          <Button look={chosen ? 'primary' : 'plain'} disabled={!isFresh || isBusy} aria-busy={isBusy} onClick={submit}>
            {chosen ? 'Apply' : 'Save marks as tests'}
          </Button>
        )}
      </div>
      <MarkList {...lists} shouldPlay />
      <MarkList {...lists} shouldPlay={false} />
      <div className={styles.outcome} aria-busy={!isFresh}>
        {trouble && <Banner severity="error">{trouble}</Banner>}
        {status === 'impossible' && <Banner severity="warning">{reason}</Banner>}
        {(status === 'open' || status === 'done') && <p role="status">{reason}</p>}
        {chosen && <OfferList offers={offers} chosen={chosen} onChoose={setChosenWords} />}
      </div>
    </div>
  );
}

export function SeparatePanel(): ReactNode {
  const sound = useMarking((marking) => marking.sound);
  if (sound) return <Workspace sound={sound} />;
  return (
    <EmptyState
      title="Does a sound play where it should not?"
      actions={<SoundPicker label="Sound to place" sound={sound} onPick={chooseSound} />}
    >
      Choose it, or press Stop this here beside it in the list of what is playing. Then mark where it belongs.
    </EmptyState>
  );
}
