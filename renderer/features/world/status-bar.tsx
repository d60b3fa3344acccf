import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { fullLevelOf, LEVEL_COLORS } from '#shared/tools/map/levels.ts';
import { Button } from '#renderer/ui/button.tsx';
import { ProgressBar } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { MARKING_TOKENS } from './draw-map.ts';
import styles from './map.module.css';
import { makeJourney } from './route.ts';
import type { SoundCells } from './sound-cells.ts';
import { useHasBases, useShownLayer } from './use-picture.ts';
import { setMapView, useMapView } from './view-store.ts';

const GRADIENT = `linear-gradient(to right, ${LEVEL_COLORS.map((color) => `rgb(${color.join()})`).join()})`;

function Swatch({ token, children }: { token: string; children: string }): ReactNode {
  return (
    <>
      <i className={styles.swatch} style={{ background: `var(${token})` }} />
      {children}
    </>
  );
}

function Legend(): ReactNode {
  const { subject, proposal } = useMapView();
  const [layer, hasBases] = [useShownLayer(), useHasBases()];
  if (layer === 'silence')
    return (
      <Swatch token={MARKING_TOKENS.silent}>{subject === undefined ? 'Nothing plays' : `${subject} is silent`}</Swatch>
    );
  if (layer === 'level')
    return (
      <>
        Volume 0<i className={styles.gradient} style={{ background: GRADIENT }} />
        {fullLevelOf(subject)}
      </>
    );
  return (
    <>
      <Swatch token={MARKING_TOKENS.louder}>Louder</Swatch>
      <Swatch token={MARKING_TOKENS.quieter}>Quieter</Swatch>
      <span>{proposal ? `after “${proposal.title}”` : hasBases ? 'than the base alone' : 'than the saved files'}</span>
    </>
  );
}

function Hint(): ReactNode {
  const { route, picker } = useMapView();
  if (!route) return <p>{picker?.hint ?? 'Click to stand there. Arrow keys walk; E and Q change floors.'}</p>;
  return (
    <>
      <p>Click each corner of the route.</p>
      <Button onClick={() => setMapView({ route: undefined })}>Cancel</Button>
      <Button look="primary" disabled={route.length < 2} onClick={() => reportFailure(makeJourney())}>
        Make a journey
      </Button>
    </>
  );
}

export function StatusBar({ cells }: { cells: SoundCells }): ReactNode {
  const hasCells = useShownLayer() !== 'land';
  const { doneCount, count } = cells.progress;
  return (
    <footer className={styles.status}>
      {hasCells && (
        <div role="group" aria-label="Legend" className={styles.legend}>
          <Legend />
          <span>· a cell is {countOf(cells.step, 'block')}</span>
          {doneCount < count && <ProgressBar label="Listening across the map" share={doneCount / count} />}
        </div>
      )}
      <Hint />
    </footer>
  );
}
