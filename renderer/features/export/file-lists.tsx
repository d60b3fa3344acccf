import type { CSSProperties, ReactNode } from 'react';
import { countOf, sizeInWords } from '#shared/basics/words.ts';
import { LEFT_OUT_REASONS, type LeftOutFile } from '#shared/project/export/left-out.ts';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import styles from './export.module.css';

const MOST_LISTED = 200;

type ListedFile = Pick<LeftOutFile, 'path' | 'sizeBytes'> & Partial<LeftOutFile>;

export const bytesIn = (files: readonly ListedFile[]): number =>
  files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);

export function FileList({ title, files }: { title: string; files: readonly ListedFile[] }): ReactNode {
  const bySize = files.toSorted((a, b) => b.sizeBytes - a.sizeBytes);
  const barOf = ({ sizeBytes }: ListedFile): CSSProperties => ({
    backgroundSize: `${(100 * sizeBytes) / (bySize[0]?.sizeBytes || 1)}% 100%`,
  });
  return (
    <section className={styles.files} aria-label={title}>
      <p>
        <strong>{title}</strong> {countOf(files.length, 'file')}, {sizeInWords(bytesIn(files))}
      </p>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so the keyboard must reach it. */}
      <ul tabIndex={0}>
        {bySize.slice(0, MOST_LISTED).map((file) => (
          <li key={file.path} title={file.path}>
            <ClippedStart text={file.path} />
            {file.reason && <small>{LEFT_OUT_REASONS[file.reason]}</small>}
            <small className={styles.size} style={barOf(file)}>
              {sizeInWords(file.sizeBytes)}
            </small>
          </li>
        ))}
        {files.length > MOST_LISTED && <li>and {countOf(files.length - MOST_LISTED, 'smaller file')}</li>}
      </ul>
    </section>
  );
}
