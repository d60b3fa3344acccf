import { useState, type ReactNode } from 'react';
import type { Inspection } from '#shared/formats/ambientsounds/scan/inspection.ts';
import type { ScanReport } from '#shared/formats/ambientsounds/scan/report.ts';
import { FULL_LIGHT } from '#shared/world/scene/light.ts';
import { pin, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { Segmented, Select } from '#renderer/ui/controls.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { Bar, figureText } from './figures.tsx';
import styles from './findings.module.css';
import { GroupEditor } from './group-editor.tsx';
import { BlockGroupTable, BlockTable, FeatureList } from './tables.tsx';

const TABLES = { Blocks: BlockTable, 'Block groups': BlockGroupTable };
const TABLE_CHOICES = (Object.keys(TABLES) as (keyof typeof TABLES)[]).map((value) => ({ value, label: value }));

const SCANNERS = [
  { value: 'as6', label: 'After 6.1.3' },
  { value: 'as6-early', label: 'Up to 6.1.3' },
];

type Gauge = readonly [label: string, value: number | null, max: number, help: string];

function gaugesOf(report: ScanReport, budget: number): Gauge[] {
  const isLater = report.scanner === 'as6';
  const overFaces = `averaged over the ${figureText(report.faces)} wall faces that the scan met`;
  const sky: Gauge = ['Sky', report.sky, 1, `From a sky count of ${figureText(report.skyCount)}.`];
  const blockLight: Gauge = ['Block light', report.blockLight, FULL_LIGHT, `The light of lamps, ${overFaces}.`];
  const light = isLater ? 'The greater of sky light and block light' : 'Only the light that blocks give off themselves';
  return [
    ['Air', report.air, 1, `From an air count of ${figureText(report.airCount)}.`],
    ...(isLater ? [sky] : []),
    ['Light', report.light, FULL_LIGHT, `${light}, ${overFaces}.`],
    ['Sky light', report.skyLight, FULL_LIGHT, `The sky’s light, by night too, ${overFaces}.`],
    ...(isLater ? [blockLight] : []),
    [
      'Budget',
      report.links,
      budget,
      `Steps taken, of ${figureText(budget)}. They reached ${figureText(report.cells)} cells.`,
    ],
  ];
}

/** The scan's results, the features that follow from them, and the groups that weight them. */
export function Findings({ inspection }: { inspection: Inspection }): ReactNode {
  const { report, budget } = inspection;
  const [shown, setShown] = useState<keyof typeof TABLES>('Blocks');
  const Shown = TABLES[shown];
  return (
    <>
      <section aria-label="Gauges">
        <header>
          <h2>Scan</h2>
          {report.scanner !== 'as5' && (
            <Select
              label="Release of the mod"
              value={report.scanner}
              options={SCANNERS}
              onChange={(scanner) =>
                pin([useScenario.getState().scenario.place ? 'place' : 'scene', 'scanner'], scanner)
              }
            />
          )}
        </header>
        {gaugesOf(report, budget).map(([label, value, max, help]) => (
          <Tooltip key={label} text={help}>
            <div className={styles.gauge}>
              <span>{label}</span>
              <Bar label={label} value={value} max={max} />
              <strong>{figureText(value)}</strong>
            </div>
          </Tooltip>
        ))}
      </section>
      <section aria-label="Features">
        <header>
          <h2>Features</h2>
        </header>
        <FeatureList inspection={inspection} />
      </section>
      <section aria-label="Counts">
        <Segmented<keyof typeof TABLES>
          label="Table"
          className={styles.tabs}
          value={shown}
          options={TABLE_CHOICES}
          onChange={setShown}
        />
        <Shown inspection={inspection} />
      </section>
      <section aria-label="Group editor">
        <header>
          <h2>Air-pocket groups</h2>
        </header>
        <GroupEditor inspection={inspection} />
      </section>
    </>
  );
}
