import { Play, Square, Volume2, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf } from '#shared/pack/paths.ts';
import { useLoudness } from '#renderer/state/player/loudness-tap.ts';
import { clearSoloAndMute, useMasterVolume, useMix, useTracks } from '#renderer/state/player/mix-store.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { keysOf, runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Slider, Switch } from '#renderer/ui/controls.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { MasterMeter } from '#renderer/views/track-meter.tsx';
import { BeforeAfter } from '../compare/index.ts';
import styles from './playing.module.css';
import panel from './preview-panel.module.css';
import { TrackRow } from './track-row.tsx';

function Transport(): ReactNode {
  const isRunning = useScenario((preview) => preview.isRunning);
  const timing = useScenario((preview) => preview.timing);
  return (
    <header className={styles.transport}>
      <Tooltip text={keysOf('toggle-playing')}>
        <Button
          look={isRunning ? 'plain' : 'primary'}
          icon={isRunning ? Square : Play}
          className={styles.play}
          onClick={() => runCommand('toggle-playing')}
        >
          {isRunning ? 'Stop' : 'Play'}
        </Button>
      </Tooltip>
      <Tooltip text="On: the mod's own delays and fades. Off: every change is heard at once.">
        <label className={styles.timing}>
          Game timing
          <Switch label="Game timing" value={timing === 'game'} onChange={() => runCommand('toggle-timing')} />
        </label>
      </Tooltip>
    </header>
  );
}

function Loudness(): ReactNode {
  const lufs = useLoudness((loudness) => loudness.lufs);
  return (
    <span
      className={styles.loudness}
      data-testid="master-loudness"
      title="Loudness over the last three seconds, before the master volume"
    >
      {lufs === undefined ? '–' : String(lufs).replace('-', '−')} LUFS
    </span>
  );
}

function Master({ barCount }: { barCount: number }): ReactNode {
  const volume = useMasterVolume((master) => master.volume);
  return (
    <div className={styles.master}>
      {volume > 0 ? <Volume2 /> : <VolumeX />}
      <Slider
        label="Master volume"
        value={volume}
        min={0}
        max={1}
        step={0.01}
        onChange={(moved) => useMasterVolume.setState({ volume: moved })}
      />
      <MasterMeter barCount={barCount} />
      <Loudness />
    </div>
  );
}

function Notes(): ReactNode {
  const stalePaths = useAnalysis((analysis) => analysis.stalePaths);
  const tracks = useTracks((state) => state.tracks);
  const soloed = useMix((mix) => mix.soloed);
  const hasNoAudio = tracks.length > 0 && tracks.every(({ trouble, files }) => trouble && files.length === 0);
  const isSoloElsewhere = tracks.length > 0 && soloed.size > 0 && !tracks.some(({ track }) => soloed.has(track));
  return (
    <div className={styles.notes}>
      {stalePaths.length > 0 && (
        <Banner severity="warning">Playing the last good version of {stalePaths.map(fileNameOf).join(', ')}.</Banner>
      )}
      {hasNoAudio && (
        <Banner severity="info" actions={<Button onClick={() => runCommand('base-packs')}>Link…</Button>}>
          These sounds have no audio. If it is in the mod's jar, link that as a base pack.
        </Banner>
      )}
      {isSoloElsewhere && (
        <Banner severity="info" actions={<Button onClick={clearSoloAndMute}>Hear all</Button>}>
          The solo is on a sound that does not play here.
        </Banner>
      )}
    </div>
  );
}

function TrackList(): ReactNode {
  const tracks = useTracks((state) => state.tracks);
  const isRunning = useScenario((preview) => preview.isRunning);
  if (tracks.length > 0)
    return (
      <ul aria-label="Sounds that are playing" className={panel.scroller}>
        {tracks.map((status) => (
          <TrackRow key={status.track} status={status} />
        ))}
      </ul>
    );
  return (
    <div className={panel.scroller}>
      {isRunning ? (
        <EmptyState title="Nothing plays here">Try a preset, or another biome, height or time of day.</EmptyState>
      ) : (
        <EmptyState title="Stopped">Press Play to hear what the pack plays in this scenario.</EmptyState>
      )}
    </div>
  );
}

export function Playing(): ReactNode {
  return (
    <section aria-label="Playing" className={panel.pane}>
      <Transport />
      <Master barCount={25} />
      <BeforeAfter />
      <Notes />
      <TrackList />
    </section>
  );
}

/** For a pack that no scenario plays: the volume, and what is being auditioned. */
export function Auditions(): ReactNode {
  const isPlaying = useTracks(({ tracks }) => tracks.length > 0);
  return (
    <section aria-label="Playing" className={styles.auditions}>
      <Notes />
      {isPlaying && <TrackList />}
      <BeforeAfter />
      <Master barCount={12} />
    </section>
  );
}
