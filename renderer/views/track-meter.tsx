import clsx from 'clsx';
import { useCallback, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import { attachMeter } from '#renderer/state/player/meters.ts';
import { useTracks } from '#renderer/state/player/mix-store.ts';
import styles from './track-meter.module.css';

interface MeterProps extends ComponentProps<'span'> {
  /** Without one, it shows the whole output. */
  readonly track?: string;
  readonly barCount: number;
}

/** Publishes the measured RMS as `data-level`. */
export function Meter({ track, barCount, className, ...rest }: MeterProps): ReactNode {
  const attach = useCallback((element: HTMLElement) => attachMeter(element, track, barCount), [track, barCount]);
  const style = { '--bars': barCount } as CSSProperties;
  return (
    <span ref={attach} aria-hidden className={clsx(styles.meter, className)} style={style} {...rest}>
      <span />
    </span>
  );
}

export function MasterMeter({ barCount }: Pick<MeterProps, 'barCount'>): ReactNode {
  return <Meter data-testid="master-meter" barCount={barCount} className={styles.master} />;
}

/** A tiny meter, for beside a sound's name. Nothing while that sound is not active. */
export function TrackMeter({ track }: { track: string }): ReactNode {
  const isActive = useTracks(({ tracks }) => tracks.some((status) => status.track === track));
  return isActive && <Meter track={track} barCount={7} />;
}
