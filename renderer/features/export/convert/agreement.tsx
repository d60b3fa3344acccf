import type { ReactNode } from 'react';
import { percentOf, tallyInWords } from '#shared/tools/convert/report-lines.ts';
import type { Comparison } from '#shared/tools/convert/report.ts';
import styles from './convert.module.css';

/** How often a port plays the same recordings, in each kind of place. */
export function Agreement({ parts }: { parts: NonNullable<Comparison['parts']> }): ReactNode {
  return (
    <ul className={styles.agreement} aria-label="Agreement">
      {parts.map((part) => (
        <li key={part.title}>
          <span>{part.title}</span>
          <span className={styles.share} aria-hidden>
            <span style={{ width: percentOf(part.sameCount, part.scenarioCount) }} />
          </span>
          <strong>{percentOf(part.sameCount, part.scenarioCount)}</strong>
          <small>{tallyInWords(part)}</small>
        </li>
      ))}
    </ul>
  );
}
