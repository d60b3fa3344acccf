import { Merge, Play, Scissors, Square, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { mixedDown } from '#shared/audio/editing/shaping.ts';
import {
  cutsAtSilences,
  envelopeOf,
  silenceIn,
  takesAt,
  type Cut,
  type Envelope,
  type Silence,
} from '#shared/audio/editing/splitting.ts';
import { waveformOf } from '#shared/audio/measuring/measure.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { allOf, framesIn, partOf, type PcmChunk } from '#shared/audio/pcm.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { playClip } from '#renderer/state/player/clip.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Slider } from '#renderer/ui/controls.tsx';
import { Dialog, DialogRow } from '#renderer/ui/dialog.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { asOneChunk, DecodedFile, decodeInWindow } from '../import/window-decoding.ts';
import { clockTime, lengthInWords, levelInWords } from '../wording.ts';
import { joinedWithNext, withCutAt } from './cut-edits.ts';
import { CutStrip } from './cut-strip.tsx';
import styles from './split.module.css';

interface SplitProps {
  readonly file: File;
  /** WAV files, numbered after the recording. */
  onSplit(takes: File[]): void;
  onCancel(): void;
}

interface Recording {
  readonly whole: PcmChunk;
  readonly waveform: Waveform;
  readonly envelope: Envelope;
}

const WAVEFORM_BINS = 2 ** 17;
const MAX_ZOOM = 128;

async function recordingOf(file: File): Promise<Recording> {
  const decoded = await decodeInWindow(file);
  const [whole = decoded] = await allOf(mixedDown(asOneChunk(decoded)));
  const waveform = await waveformOf(asOneChunk(whole), WAVEFORM_BINS);
  return { whole, waveform, envelope: envelopeOf(waveform, whole.sampleRateHz) };
}

interface EditorProps extends Recording {
  readonly cuts: readonly Cut[];
  onChange(cuts: readonly Cut[]): void;
}

function CutEditor({ whole, waveform, envelope, cuts, onChange }: EditorProps): ReactNode {
  const { sampleRateHz } = whole;
  const lengthSeconds = framesIn(whole) / sampleRateHz;
  const [silence, setSilence] = useState(() => silenceIn(envelope));
  const [peak] = useState(() => envelope.peaks.reduce((most, other) => Math.max(most, other), 0));
  const [zoom, setZoom] = useState(1);
  const [wantedIndex, setIndex] = useState(0);
  const [heard, setHeard] = useState<Cut>();
  const index = Math.min(wantedIndex, cuts.length - 1);
  const cut = cuts[index];
  useEffect(() => {
    const frameAt = (seconds: number): number => Math.round(seconds * whole.sampleRateHz);
    return (
      heard &&
      playClip(partOf(whole, frameAt(heard.startSeconds), frameAt(heard.endSeconds)), () => setHeard(undefined))
    );
  }, [whole, heard]);
  const play = (chosen: number): void => {
    setIndex(chosen);
    setHeard(cuts[chosen] && { ...cuts[chosen] });
  };
  const cutAgain = (change: Partial<Silence>): void => {
    setSilence({ ...silence, ...change });
    onChange(cutsAtSilences(envelope, { ...silence, ...change }));
  };
  return (
    <>
      <CutStrip
        {...{ waveform, sampleRateHz, lengthSeconds, peak, zoom, cuts, onChange }}
        chosenIndex={index}
        onChoose={setIndex}
        onPlay={play}
      />
      <div className={styles.bar}>
        {cut && (
          <>
            <IconButton
              icon={heard ? Square : Play}
              label={heard ? 'Stop' : `Play take ${index + 1}`}
              onClick={() => (heard ? setHeard(undefined) : play(index))}
            />
            <strong>Take {index + 1}</strong>
          </>
        )}
        <span>
          {cut
            ? `${lengthInWords(cut.endSeconds - cut.startSeconds)}, from ${clockTime(cut.startSeconds, 2)}`
            : 'Nothing is louder than the silence. Lower its level, or double-click the waveform.'}
        </span>
        {cut && (
          <>
            <Button
              look="quiet"
              icon={Scissors}
              onClick={() => onChange(withCutAt(cuts, (cut.startSeconds + cut.endSeconds) / 2, lengthSeconds))}
            >
              Cut in two
            </Button>
            <Button
              look="quiet"
              icon={Merge}
              disabled={index === cuts.length - 1}
              onClick={() => onChange(joinedWithNext(cuts, index))}
            >
              Join with next
            </Button>
            <Button look="quiet" icon={X} onClick={() => onChange(cuts.toSpliced(index, 1))}>
              Leave out
            </Button>
          </>
        )}
        <IconButton icon={ZoomOut} label="Zoom out" disabled={zoom === 1} onClick={() => setZoom(zoom / 2)} />
        <IconButton icon={ZoomIn} label="Zoom in" disabled={zoom === MAX_ZOOM} onClick={() => setZoom(zoom * 2)} />
      </div>
      <DialogRow label="Silence below">
        <Slider
          label="Silence below"
          min={-80}
          max={-6}
          step={1}
          value={silence.belowDecibels}
          onChange={(belowDecibels) => cutAgain({ belowDecibels })}
        />
        <output className={styles.figure}>{levelInWords(silence.belowDecibels)} dB</output>
      </DialogRow>
      <DialogRow label="Shortest gap">
        <Slider
          label="Shortest gap"
          min={0.05}
          max={2}
          step={0.05}
          value={silence.minSeconds}
          onChange={(minSeconds) => cutAgain({ minSeconds })}
        />
        <output className={styles.figure}>{lengthInWords(silence.minSeconds)}</output>
      </DialogRow>
    </>
  );
}

/** Shows where a recording would be cut at its silences, and lets the author move the cuts. */
export default function SplitDialog({ file, onSplit, onCancel }: SplitProps): ReactNode {
  const [recording, setRecording] = useState<Recording>();
  const [unreadable, setUnreadable] = useState<string>();
  const [cuts, setCuts] = useState<readonly Cut[]>([]);
  useEffect(() => {
    const show = (read: Recording): void => {
      setRecording(read);
      setCuts(cutsAtSilences(read.envelope));
    };
    recordingOf(file).then(show, (error: unknown) =>
      setUnreadable(`${file.name} cannot be split. ${messageOf(error)}`),
    );
  }, [file]);
  const {
    submit,
    isBusy,
    failure = unreadable,
  } = useSubmission(async () => {
    const takes = await takesAt(recording ? [recording.whole] : [], cuts);
    const stem = file.name.replace(/\.[^.]*$/, '');
    onSplit(takes.map((bytes, index) => new DecodedFile([bytes], `${stem} ${index + 1}.wav`, file)));
  });
  return (
    <Dialog
      title={`Split ${file.name}`}
      description="Click a take to hear it, drag its edges, or double-click to cut there. The sliders find all cuts again."
      widthPixels={860}
      onSubmit={submit}
      actions={
        <>
          <Button onClick={onCancel}>Cancel</Button>
          <Button look="primary" type="submit" disabled={cuts.length === 0 || isBusy}>
            Use {countOf(cuts.length, 'take')}
          </Button>
        </>
      }
    >
      {recording && <CutEditor {...recording} cuts={cuts} onChange={setCuts} />}
      {!recording && !failure && <EmptyState title="Reading the recording…" />}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
