import type { ReactNode } from 'react';
import { Segmented } from '#renderer/ui/controls.tsx';
import styles from './fields.module.css';

interface YesOrNoProps {
  readonly label: string;
  /** As it is written. Any other text leaves both unchosen. */
  readonly value: string;
  readonly spellings?: readonly [yes: string, no: string];
  readonly disabled: boolean;
  onChange(value: string): void;
}

export function YesOrNo({ spellings: [yes, no] = ['true', 'false'], ...control }: YesOrNoProps): ReactNode {
  const options = [
    { value: yes, label: 'Yes' },
    { value: no, label: 'No' },
  ];
  return <Segmented {...control} className={styles.answers} options={options} />;
}
