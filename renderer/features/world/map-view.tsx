import { useEffect, type ReactNode } from 'react';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { MapPicture } from './map-picture.tsx';
import styles from './map.module.css';
import { ONLY_READ, SaveList } from './save-list.tsx';
import saveStyles from './saves.module.css';
import { Toolbar } from './toolbar.tsx';
import { ZOOMS } from './view-store.ts';
import { describeWorld, feetIn, useWorld } from './world-store.ts';

export function MapView(): ReactNode {
  const feet = useScenario(({ scenario }) => feetIn(scenario));
  const dimension = useScenario(({ scenario: { place } }) => place && (place.dimension ?? ''));
  const revision = useWorld((world) => world.revision);
  useEffect(() => void describeWorld(), []);
  if (!feet)
    return (
      <div className={saveStyles.start}>
        <h2>Hear the pack in your own world</h2>
        <p>Open a save to stand anywhere in it, and to see on a map what plays where. {ONLY_READ}</p>
        <SaveList />
      </div>
    );
  return (
    <div className={styles.column}>
      <Toolbar />
      <MapPicture
        groundKey={`${revision} ${dimension}`}
        feet={feet}
        homeZoom={dimension === undefined ? ZOOMS.scene : ZOOMS.save}
      />
    </div>
  );
}
