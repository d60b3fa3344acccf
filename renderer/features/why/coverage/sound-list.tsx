import { ScanSearch } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { trackOf } from '#shared/audio/voice-command.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Verdict } from '#shared/format-kit/coverage/search-space.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { verdictInWords } from '#shared/tools/coverage/changes.ts';
import { askWhy } from '#renderer/state/scenario/why-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { Survey, useSurvey, type Question } from '#renderer/state/session/survey.ts';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { Badge, EmptyState } from '#renderer/ui/feedback.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { WhyButton } from '#renderer/views/marks.tsx';
import { playScenarioFor } from '../make-it-play.tsx';
import { CoverageBar } from './coverage-bar.tsx';
import styles from './coverage.module.css';

const WORST_FIRST = ['never', 'unknown', 'plays', undefined] as const;
const TONES = { never: 'error', unknown: 'warning', plays: 'accent' } as const;

const survey = new Survey<Verdict>();
const listSounds = async (): Promise<string> => JSON.stringify(await invoke('coverage:sounds'));
const idOf = ({ formatId, soundId }: SoundAddress): string => trackOf(formatId, soundId);

function questionAbout(sounds: readonly SoundAddress[], key: string): Question<Verdict> {
  const byId = new Map(sounds.map((sound) => [idOf(sound), sound]));
  const find = (id: string): Promise<Verdict>[] => {
    const sound = byId.get(id);
    return sound ? [invoke('coverage:find', { ...sound, from: 'plain' })] : [];
  };
  return { key, ids: [...byId.keys()], batchSize: 1, ask: (ids) => Promise.all(ids.flatMap(find)) };
}

interface SoundRowProps {
  readonly sound: SoundAddress;
  readonly verdict: Verdict | undefined;
  readonly isFresh: boolean;
}

function SoundRow({ sound, verdict, isFresh }: SoundRowProps): ReactNode {
  const words = verdict && verdictInWords(verdict);
  const open = (): void => (verdict?.status === 'plays' ? playScenarioFor(sound, verdict.scenario) : askWhy(sound));
  return (
    <div role="listitem" className={styles.row} data-stale={!isFresh || undefined}>
      <button type="button" title={words} onClick={open}>
        <span>{verdict && <Badge tone={TONES[verdict.status]}>{verdict.status}</Badge>}</span>
        <ClippedStart text={sound.soundId} />
        <span className={styles.detail}>{words}</span>
      </button>
      <WhyButton sound={sound} />
    </div>
  );
}

/** Every sound with a scenario in which it plays, those in trouble first. */
export function SoundList(): ReactNode {
  const revision = useAnalysis((analysis) => analysis.revision);
  // As text, which stays the same while sliders move.
  const soundsJson = useEngineAnswer(listSounds);
  const sounds = useMemo(() => JSON.parse(soundsJson ?? '[]') as SoundAddress[], [soundsJson]);
  const question = useMemo(() => questionAbout(sounds, String(revision)), [sounds, revision]);
  const { results, freshIds, ...progress } = useSurvey(survey, question);
  const withStatus = (status: Verdict['status'] | undefined): SoundAddress[] =>
    sounds.filter((sound) => results.get(idOf(sound))?.status === status);
  const [never = [], unknown = [], plays = [], waiting = []] = WORST_FIRST.map(withStatus);
  return (
    <>
      <CoverageBar survey={survey} progress={progress}>
        <p role="status" className={styles.detail}>
          {sounds.length > 0 && `${plays.length} of ${countOf(sounds.length, 'sound')} can play`}
          {never.length > 0 && `, ${never.length} never`}
          {unknown.length > 0 && `, ${unknown.length} unknown`}
          {waiting.length > 0 && `, ${waiting.length} not tried yet`}
        </p>
      </CoverageBar>
      {soundsJson !== undefined && sounds.length === 0 ? (
        <EmptyState icon={ScanSearch} title="No sound here has conditions">
          Add an AmbientSounds sound, a MAtmos machine or an entity rule, and this finds where it plays.
        </EmptyState>
      ) : (
        <VirtualList
          role="list"
          aria-label="Coverage of sounds"
          items={[...never, ...unknown, ...plays, ...waiting]}
          rowPixels={26}
          keyOf={idOf}
        >
          {(sound) => <SoundRow sound={sound} verdict={results.get(idOf(sound))} isFresh={freshIds.has(idOf(sound))} />}
        </VirtualList>
      )}
    </>
  );
}
