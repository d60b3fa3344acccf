import { CircleHelp } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { holdStepWhileDragging } from '#renderer/state/documents/history.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import styles from './form-page.module.css';

export const useHelpLines = create(persist(() => ({ areShown: true }), { name: 'form-help', version: 1 }));

interface FormPageProps {
  readonly heading: ReactNode;
  /** What sort of file this is. */
  readonly kind: string;
  readonly intro?: string | undefined;
  /** Says why the form is locked. */
  readonly banner?: ReactNode;
  readonly ref?: Ref<HTMLDivElement>;
  readonly children: ReactNode;
}

/** Fills its parent and scrolls under a fixed heading. */
export function FormPage({ heading, kind, intro, banner, ref, children }: FormPageProps): ReactNode {
  const { areShown } = useHelpLines();
  return (
    <section className={styles.page} aria-label="Form" onPointerDownCapture={holdStepWhileDragging}>
      <header className={styles.header}>
        {heading}
        <span className={styles.kind}>{kind}</span>
        <IconButton
          icon={CircleHelp}
          label="Help under each setting"
          aria-pressed={areShown}
          onClick={() => useHelpLines.setState({ areShown: !areShown })}
        />
      </header>
      {banner}
      <div ref={ref} className={styles.scroller}>
        <div className={styles.sheet} data-locked={Boolean(banner) || undefined}>
          {areShown && intro && <p className={styles.intro}>{intro}</p>}
          {children}
        </div>
      </div>
    </section>
  );
}
