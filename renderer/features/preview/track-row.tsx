import { ChevronsUpDown } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { TrackStatus } from '#shared/project/performance.ts';
import { openSound } from '#renderer/state/navigation/open-sound.ts';
import { useDecodeFailures } from '#renderer/state/player/failures.ts';
import { toggleMix, useMix } from '#renderer/state/player/mix-store.ts';
import { isAudible } from '#renderer/state/player/mix.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { SeverityIcon } from '#renderer/ui/feedback.tsx';
import { splitName } from '#renderer/ui/short-name.ts';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { WhyButton } from '#renderer/views/marks.tsx';
import { Meter } from '#renderer/views/track-meter.tsx';
import { StopHereButton } from '../separate/index.ts';
import styles from './playing.module.css';
import { VolumePopover } from './volume-popover.tsx';

type Sound = Pick<TrackStatus, 'formatId' | 'soundId'>;

// The volume changes twenty times a second during a fade, and these two need not be drawn again.

const SoundName = memo(function SoundName({ formatId, soundId }: Sound): ReactNode {
  return (
    <Tooltip text={`Open ${soundId}`}>
      <button
        type="button"
        className={styles.name}
        aria-label={soundId}
        onClick={() => openSound({ formatId, soundId })}
      >
        {splitName(soundId).name}
      </button>
    </Tooltip>
  );
});

const TrackButtons = memo(function TrackButtons({ track, formatId, soundId }: Sound & { track: string }): ReactNode {
  const mix = useMix();
  return (
    <>
      <Tooltip text="Solo: hear only this">
        <button
          type="button"
          className={styles.solo}
          aria-label={`Solo ${soundId}`}
          aria-pressed={mix.soloed.has(track)}
          onClick={() => toggleMix('soloed', track)}
        >
          S
        </button>
      </Tooltip>
      <Tooltip text="Mute">
        <button
          type="button"
          className={styles.mute}
          aria-label={`Mute ${soundId}`}
          aria-pressed={mix.muted.has(track)}
          onClick={() => toggleMix('muted', track)}
        >
          M
        </button>
      </Tooltip>
      <StopHereButton sound={{ formatId, soundId }} className={styles.stop} />
      <WhyButton sound={{ formatId, soundId }} className={styles.why} />
    </>
  );
});

const Volume = memo(function Volume({ formatId, soundId, text }: Sound & { text: string }): ReactNode {
  const hasLevels = useAnalysis(({ formats }) => formats.some((format) => format.id === formatId && format.hasLevels));
  if (!hasLevels) return <span className={styles.volume}>{text}</span>;
  return (
    <VolumePopover formatId={formatId} soundId={soundId}>
      <button
        type="button"
        className={styles.volume}
        title="Turn up or down"
        aria-label={`Turn ${soundId} up or down, now ${text}`}
      >
        <ChevronsUpDown />
        {text}
      </button>
    </VolumePopover>
  );
});

export function TrackRow({ status }: { status: TrackStatus }): ReactNode {
  const { track, formatId, soundId, volume, files, activity, isWaiting } = status;
  const mix = useMix();
  const failure = useDecodeFailures((failures) => failures.find(({ path }) => files.includes(path)));
  const trouble = status.trouble ?? failure?.message;
  const path = splitName(soundId).path.slice(0, -1);
  const detail = [path, activity ?? [...new Set(files.map(fileNameOf))].join(', ')].filter(Boolean).join(' · ');
  return (
    <li className={styles.track} data-track={track} data-quiet={isWaiting || !isAudible(mix, track) || undefined}>
      <SoundName formatId={formatId} soundId={soundId} />
      <Volume formatId={formatId} soundId={soundId} text={volume.toFixed(2)} />
      <TrackButtons formatId={formatId} soundId={soundId} track={track} />
      <span className={styles.detail} title={detail}>
        {detail}
      </span>
      <Meter track={track} barCount={15} className={styles.meter} />
      {trouble && (
        <p className={styles.trouble}>
          <SeverityIcon severity="error" />
          <span>{trouble}</span>
        </p>
      )}
    </li>
  );
}
