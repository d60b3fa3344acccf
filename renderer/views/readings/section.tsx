import { ChevronRight } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import styles from './section.module.css';

const useOpenSections = create(
  persist((): Readonly<Record<string, boolean>> => ({}), { name: 'preview-sections', version: 1 }),
);

interface SectionProps {
  readonly title: string;
  /** Stays in view while the section is closed. */
  readonly summary?: ReactNode;
  readonly isOpenAtFirst?: boolean;
  readonly children: ReactNode;
}

/** A collapsible part of the preview panel. It remembers whether it is open. */
export function Section({ title, summary, isOpenAtFirst = false, children }: SectionProps): ReactNode {
  const isOpen = useOpenSections((open) => open[title] ?? isOpenAtFirst);
  const toggle = ({ currentTarget }: MouseEvent): void => {
    flushSync(() => useOpenSections.setState({ [title]: !isOpen }));
    // It usually opens below the fold.
    currentTarget.closest('section')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <section aria-label={title} className={styles.section}>
      <header>
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
          <ChevronRight />
          <span>{title}</span>
        </button>
        {summary}
      </header>
      {isOpen && children}
    </section>
  );
}
