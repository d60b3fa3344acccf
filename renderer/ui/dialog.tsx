import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ComponentProps, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './button.tsx';
import styles from './overlay.module.css';

const useDialog = create<{ readonly content: ReactNode }>(() => ({ content: undefined }));

/** Shows a component that renders a `Dialog`, in place of any other. */
export const showDialog = (content: ReactNode): void => useDialog.setState({ content });
export const closeDialog = (): void => showDialog(undefined);
export const isDialogOpen = (): boolean => useDialog.getState().content !== undefined;

export function DialogHost(): ReactNode {
  return useDialog(({ content }) => content);
}

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  readonly widthPixels?: number;
  /** The buttons. One of `type="submit"` runs `onSubmit`, as does Enter. */
  readonly actions?: ReactNode;
  onSubmit?(): void;
  readonly children?: ReactNode;
}

export function Dialog({ title, description, widthPixels = 460, actions, onSubmit, children }: DialogProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className={styles.scrim} />
        <Radix.Content asChild {...(!description && { 'aria-describedby': undefined })}>
          <div className={styles.dialog} style={{ width: widthPixels }}>
            <form
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit?.();
              }}
            >
              <Radix.Title className={styles.title}>{title}</Radix.Title>
              {description && <Radix.Description className={styles.description}>{description}</Radix.Description>}
              {children && <div className={styles.body}>{children}</div>}
              {actions && <div className={styles.actions}>{actions}</div>}
            </form>
            <Button look="quiet" icon={X} aria-label="Close" className={styles.close} onClick={closeDialog} />
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function CancelButton(): ReactNode {
  return <Button onClick={closeDialog}>Cancel</Button>;
}

/** Cancel, and the button that submits. */
export function SubmitActions(props: ComponentProps<'button'>): ReactNode {
  return (
    <>
      <CancelButton />
      <Button look="primary" type="submit" {...props} />
    </>
  );
}

/** A label with its control. The control carries its own accessible name. */
export function DialogRow({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.row}>
      <span>{label}</span>
      {children}
    </div>
  );
}
