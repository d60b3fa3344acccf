import { Pause, Play } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import type { Inspection } from '#shared/formats/ambientsounds/scan/inspection.ts';
import { bandsOf } from '#shared/formats/ambientsounds/scan/rules.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Slider } from '#renderer/ui/controls.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { bandToken, BEYOND_TOKEN, RAN_OUT_TOKEN, SKY_TOKEN } from './inks.ts';
import styles from './scene.module.css';
import { setView, useSceneView } from './view-store.ts';

const RING_MS = 110;
/** The flood may run thousands of blocks down a tunnel, long after it has left the picture. */
const MAX_REPLAYED_RINGS = 100;

export function Swatch({ token, shape }: { token: string; shape?: 'dot' | 'faded' }): ReactNode {
  return <i className={styles.swatch} data-shape={shape} style={{ color: `var(${token})` } as CSSProperties} />;
}

function Key({ help, children }: { help: string; children: ReactNode }): ReactNode {
  return (
    <Tooltip text={help}>
      <li>{children}</li>
    </Tooltip>
  );
}

export function Legend({ inspection }: { inspection: Inspection }): ReactNode {
  return (
    <ul aria-label="Legend" className={styles.legend}>
      {bandsOf(inspection.groups).map(
        ({ first, last, weight }, band) =>
          last >= first && (
            <Key key={band} help={`A block reached ${first} to ${last} steps from the eyes counts ${weight} times.`}>
              <Swatch token={bandToken(band)} />
              {first}–{last} <b>×{weight}</b>
            </Key>
          ),
      )}
      <Key help="Reached, but beyond the last group. It still adds to air and light.">
        <Swatch token={BEYOND_TOKEN} />
        farther <b>×0</b>
      </Key>
      <Key help="The scan only moves outwards from the eyes, and stops at walls.">
        <Swatch token="--material-rock" shape="faded" />
        block not reached
      </Key>
      <Key help="The scan found open sky over this column.">
        <Swatch token={SKY_TOKEN} shape="dot" />
        sky
      </Key>
      <Key help="The scan had used up air-pocket-count when it came here.">
        <Swatch token={RAN_OUT_TOKEN} />
        budget ran out
      </Key>
    </ul>
  );
}

/** Shows the flood as far as some ring. At its end it shows all, however the scan changes. */
export function Scrubber({ inspection }: { inspection: Inspection }): ReactNode {
  const { reach } = inspection.report;
  const end = Math.min(reach, MAX_REPLAYED_RINGS);
  const lastRing = useSceneView((view) => view.lastRing);
  const [isAsked, setIsAsked] = useState(false);
  const isPlaying = isAsked && lastRing < end;
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setTimeout(() => setView({ lastRing: lastRing + 1 < end ? lastRing + 1 : Infinity }), RING_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, lastRing, end]);
  const toggle = (): void => {
    if (lastRing >= end) setView({ lastRing: 0 });
    setIsAsked(!isPlaying);
  };
  const scrub = (ring: number): void => {
    setIsAsked(false);
    setView({ lastRing: ring < end ? ring : Infinity });
  };
  return (
    <div className={styles.scrubber}>
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause the replay' : 'Replay the scan'}
        onClick={toggle}
      />
      <Slider label="Ring" value={Math.min(lastRing, end)} min={0} max={Math.max(1, end)} step={1} onChange={scrub} />
      <output>
        Ring {Math.min(lastRing, reach)} of {reach}
      </output>
    </div>
  );
}
