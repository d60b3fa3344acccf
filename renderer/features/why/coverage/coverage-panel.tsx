import type { ReactNode } from 'react';
import { useCoverage } from './coverage-store.ts';
import styles from './coverage.module.css';
import { HeatMap } from './heat-map.tsx';
import { SoundList } from './sound-list.tsx';

const VIEWS = { sounds: SoundList, 'heat-map': HeatMap };

export function CoveragePanel(): ReactNode {
  const View = VIEWS[useCoverage((settings) => settings.view)];
  return (
    <div className={styles.panel}>
      <View />
    </div>
  );
}
