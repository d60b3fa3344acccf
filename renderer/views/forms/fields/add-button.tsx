import { Plus } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from '#renderer/ui/button.tsx';
import styles from './fields.module.css';

/** Shown at the end of a list. */
export function AddButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button look="quiet" icon={Plus} className={styles.add} {...props} />;
}
