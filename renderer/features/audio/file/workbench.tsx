import { Maximize2, Play, Repeat, Square, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import type { AudioListing } from '#shared/audio/library.ts';
import { secondsOf, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { CREDIT_FIELDS } from '#shared/audio/ogg-tags.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { sizeInWords } from '#shared/basics/words.ts';
import { isOriginalPath } from '#renderer/state/documents/originals.ts';
import { isReadOnly, keyOf } from '#renderer/state/documents/store.ts';
import { keepTab } from '#renderer/state/navigation/tabs.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { CreditsDialog, takesCredits } from '../library/credits-dialog.tsx';
import { loopDefectOf } from '../loop-defects.ts';
import { UserLinks } from '../users.tsx';
import { channelsInWords, clockTime, lengthInWords, levelInWords, rateInWords } from '../wording.ts';
import { EditBar, RestoreButton } from './edit-bar.tsx';
import { FileNotes } from './file-notes.tsx';
import styles from './file.module.css';
import { useTreatment } from './pending-edits.ts';
import { useTransport } from './transport.ts';
import { WaveformView } from './waveform-view.tsx';

const SEAM_LEAD_SECONDS = 2;
const GRAIN_SECONDS = 0.18;
/** Each grain is a new voice, so a drag may not ask for them faster than this. */
const GRAIN_INTERVAL_MS = 90;
const MIN_BINS_IN_VIEW = 256;
const MAX_USERS_SHOWN = 30;

function useWaveform({ path, basePack }: AudioListing): Waveform | undefined {
  const [waveform, setWaveform] = useState<Waveform>();
  useEffect(() => reportFailure(invoke('audio:waveform', { path, basePack }).then(setWaveform)), [path, basePack]);
  return waveform;
}

function FileFacts({
  listing: { tags, sizeBytes, users, isUnused },
  facts,
}: {
  listing: AudioListing;
  facts: AudioFacts;
}): ReactNode {
  const figures = {
    Title: tags.title,
    Length: lengthInWords(secondsOf(facts)),
    Channels: channelsInWords(facts.channels),
    Rate: rateInWords(facts.sampleRateHz),
    Size: sizeInWords(sizeBytes),
    Loudness: `${levelInWords(facts.loudnessLufs)} LUFS`,
    Peak: `${levelInWords(facts.peakDecibels)} dB`,
    ...Object.fromEntries(CREDIT_FIELDS.map(([key, label]) => [label, tags[key]])),
    'Used by': users.length > 0 ? <UserLinks users={users.slice(0, MAX_USERS_SHOWN)} /> : isUnused && 'Nothing',
  };
  return (
    <dl className={styles.facts}>
      {Object.entries(figures).map(
        ([name, figure]) =>
          figure && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{figure}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface WorkbenchProps {
  readonly listing: AudioListing;
  readonly facts: AudioFacts;
  readonly contentHash: string;
}

/** One state of one file. */
export function AudioWorkbench({ listing, facts, contentHash }: WorkbenchProps): ReactNode {
  const { path, gamePath = '', isPlayable } = listing;
  const lengthSeconds = secondsOf(facts);
  const waveform = useWaveform(listing);
  const { take, play, stop } = useTransport(gamePath, lengthSeconds);
  const [treatment, setTreatment] = useTreatment(keyOf(listing), contentHash);
  const [cursorSeconds, setCursorSeconds] = useState(0);
  const [zoom, setZoom] = useState(1);
  const [isLooping, setIsLooping] = useState(listing.isLooped);
  const grainAtMs = useRef(0);
  const isEditable = !isReadOnly(listing) && !isOriginalPath(path);
  const maxZoom = Math.max(1, (waveform?.channels[0]?.lows.length ?? 0) / MIN_BINS_IN_VIEW);
  const zoomBy = (factor: number): void => setZoom((last) => clamp(last * factor, 1, maxZoom));

  const edit = (next: Treatment): void => {
    if (Object.keys(next).length > 0) keepTab(keyOf(listing));
    setTreatment(next);
  };
  const playFrom = (seconds: number): void => {
    const { startSeconds = 0, endSeconds } = treatment;
    const fromSeconds = seconds >= startSeconds && seconds < (endSeconds ?? lengthSeconds) ? seconds : startSeconds;
    play({ fromSeconds, forSeconds: endSeconds && endSeconds - fromSeconds, isLooping });
  };
  const togglePlaying = (): void => void (take ? stop() : isPlayable && playFrom(cursorSeconds));
  const scrub = (seconds: number): void => {
    setCursorSeconds(seconds);
    if (!isPlayable || performance.now() - grainAtMs.current < GRAIN_INTERVAL_MS) return;
    grainAtMs.current = performance.now();
    if (take && take.forSeconds !== GRAIN_SECONDS) playFrom(seconds);
    else play({ fromSeconds: seconds, forSeconds: GRAIN_SECONDS, isLooping: false });
  };
  const playSeam = (): void => {
    const leadSeconds = Math.min(SEAM_LEAD_SECONDS, lengthSeconds);
    play({ fromSeconds: lengthSeconds - leadSeconds, forSeconds: 2 * leadSeconds, isLooping: true });
  };

  return (
    <div className={styles.file}>
      <div className={styles.transport}>
        <IconButton
          icon={take ? Square : Play}
          label={take ? 'Stop the file' : 'Play the file'}
          disabled={!isPlayable}
          onClick={togglePlaying}
        />
        <IconButton icon={Repeat} label="Loop" aria-pressed={isLooping} onClick={() => setIsLooping(!isLooping)} />
        <Button look="quiet" disabled={!isPlayable} onClick={playSeam}>
          Hear the seam
        </Button>
        <output aria-label="Cursor">{clockTime(cursorSeconds)}</output>
        {isEditable && <RestoreButton path={path} />}
        {takesCredits(listing) && (
          <Button look="quiet" onClick={() => showDialog(<CreditsDialog listings={[listing]} />)}>
            Credits…
          </Button>
        )}
        <IconButton icon={ZoomOut} label="Zoom out" disabled={zoom === 1} onClick={() => zoomBy(0.5)} />
        <IconButton icon={ZoomIn} label="Zoom in" disabled={zoom >= maxZoom} onClick={() => zoomBy(2)} />
        <IconButton icon={Maximize2} label="Show the whole file" disabled={zoom === 1} onClick={() => setZoom(1)} />
      </div>
      <FileNotes listing={listing} loopDefect={isLooping ? loopDefectOf(facts) : undefined} />
      <WaveformView
        {...{ waveform, facts, treatment, take, cursorSeconds, zoom }}
        onZoom={zoomBy}
        onScrub={scrub}
        onSelect={
          isEditable ? (startSeconds, endSeconds) => edit({ ...treatment, startSeconds, endSeconds }) : undefined
        }
        onTogglePlaying={togglePlaying}
      />
      <FileFacts listing={listing} facts={facts} />
      {isEditable && <EditBar path={path} facts={facts} treatment={treatment} onChange={edit} />}
    </div>
  );
}
