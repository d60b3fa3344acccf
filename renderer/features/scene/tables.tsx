import type { ReactNode } from 'react';
import type { FeatureRow, Inspection, Threshold } from '#shared/formats/ambientsounds/scan/inspection.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { Bar, figureText, shareText } from './figures.tsx';
import styles from './findings.module.css';

interface TableProps {
  readonly headings: readonly string[];
  readonly label: string;
  readonly rows: readonly (readonly [name: string, ...figures: string[]])[];
  /** What to say in place of no rows. */
  readonly children: string;
}

function Table({ label, headings, rows, children }: TableProps): ReactNode {
  if (rows.length === 0) return <p className={styles.note}>{children}</p>;
  return (
    <table aria-label={label} className={styles.table}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...figures]) => (
          <tr key={name}>
            <th scope="row" title={name}>
              {name}
            </th>
            {figures.map((figure, column) => (
              <td key={column}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function BlockTable({ inspection }: { inspection: Inspection }): ReactNode {
  const rows = inspection.blocks.map(
    ({ id, cells, count, isAssumed }) =>
      [`${isAssumed ? '≈ ' : ''}${withoutMinecraft(id)}`, figureText(cells), figureText(count)] as const,
  );
  return (
    <Table label="Blocks" headings={['Block', 'Reached', 'Weighted']} rows={rows}>
      The scan reached no block. Move the listener nearer to some.
    </Table>
  );
}

export function BlockGroupTable({ inspection }: { inspection: Inspection }): ReactNode {
  const groups = Object.entries(inspection.report.blockGroups).sort((a, b) => b[1].count - a[1].count);
  const rows = groups.map(([name, { count, share }]) => [name, figureText(count), shareText(share)] as const);
  return (
    <Table label="Block groups" headings={['Block group', 'Weighted', 'Share']} rows={rows}>
      This engine has no block groups. Add one in the outline.
    </Table>
  );
}

function ThresholdLine({ threshold: { of, value, low, high } }: { threshold: Threshold }): ReactNode {
  const textOf = of === 'share' ? shareText : figureText;
  const ticks = [low, high].filter((bound) => bound !== undefined);
  const wanted = high === undefined ? `from ${textOf(low)}` : `${textOf(low ?? 0)}–${textOf(high)}`;
  return (
    <div className={styles.threshold}>
      <span>
        {of} <strong>{textOf(value)}</strong>
      </span>
      <Bar label={`${of} against ${wanted}`} value={value} max={Math.max(...ticks) * 1.25 || 1} ticks={ticks} />
      <span>{wanted}</span>
    </div>
  );
}

function Feature({ row, isPart }: { row: FeatureRow; isPart: boolean }): ReactNode {
  const { label, groups, strength, thresholds, parts, file, jsonPath } = row;
  return (
    <li data-absent={strength === 0 || undefined}>
      <button type="button" title="Open its definition" onClick={() => openFile(file, jsonPath)}>
        <span>{isPart ? `${label} ${groups.join(', ')}` : label}</span>
        <strong>{figureText(strength)}</strong>
      </button>
      {thresholds.map((threshold) => (
        <ThresholdLine key={threshold.of} threshold={threshold} />
      ))}
      {parts.length > 0 && (
        <ul>
          {parts.map((part, index) => (
            <Feature key={index} row={part} isPart />
          ))}
        </ul>
      )}
    </li>
  );
}

export function FeatureList({ inspection: { features } }: { inspection: Inspection }): ReactNode {
  if (features.length === 0) return <p className={styles.note}>This engine has no features. Add one in the outline.</p>;
  const [present, absent] = [
    features.filter(({ strength }) => strength > 0),
    features.filter(({ strength }) => strength === 0),
  ];
  const listOf = (label: string, rows: readonly FeatureRow[]): ReactNode => (
    <ul aria-label={label} className={styles.features}>
      {rows.map((row, index) => (
        <Feature key={index} row={row} isPart={false} />
      ))}
    </ul>
  );
  return (
    <>
      {listOf('Features', present)}
      {absent.length > 0 && (
        <details className={styles.absent}>
          <summary>{absent.length} not found here</summary>
          {listOf('Features that are not found', absent)}
        </details>
      )}
    </>
  );
}
