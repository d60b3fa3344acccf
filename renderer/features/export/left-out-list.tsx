import type { ReactNode } from 'react';
import { countOf, sizeInWords } from '#shared/basics/words.ts';
import { LEFT_OUT_REASONS, type LeftOutFile } from '#shared/project/export/left-out.ts';
import styles from './export.module.css';

const MOST_LISTED = 200;

export function LeftOutList({ files }: { files: readonly LeftOutFile[] }): ReactNode {
  const totalBytes = files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  return (
    <section className={styles.leftOut} aria-label="Left out">
      <p>
        Left out, since the game never reads them: {countOf(files.length, 'file')}, {sizeInWords(totalBytes)}
      </p>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so the keyboard must reach it. */}
      <ul tabIndex={0}>
        {files.slice(0, MOST_LISTED).map(({ path, reason, sizeBytes }) => (
          <li key={path}>
            <span title={path}>{path}</span>
            <small>{LEFT_OUT_REASONS[reason]}</small>
            <small>{sizeInWords(sizeBytes)}</small>
          </li>
        ))}
        {files.length > MOST_LISTED && <li>and {countOf(files.length - MOST_LISTED, 'other')}</li>}
      </ul>
    </section>
  );
}
