import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { CancelButton, closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Banner } from '../../ui/feedback.tsx';
import { Input } from '../../ui/text-input.tsx';

interface NameQuestion {
  readonly title: string;
  readonly verb: string;
  readonly initial: string;
  /** Returns why this name will not do. */
  refuse(name: string): string | undefined;
  onAnswer(name: string): void;
}

function NameDialog({ title, verb, initial, refuse, onAnswer }: NameQuestion): ReactNode {
  const [typed, setTyped] = useState(initial);
  const name = typed.trim();
  const refusal = name === '' ? undefined : refuse(name);
  const submit = (): void => {
    closeDialog();
    onAnswer(name);
  };
  const actions = (
    <>
      <CancelButton />
      <Button type="submit" look="primary" disabled={name === '' || refusal !== undefined}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} widthPixels={400} onSubmit={submit} actions={actions}>
      <Input aria-label="Name" value={typed} onChange={(event) => setTyped(event.target.value)} />
      {refusal !== undefined && <Banner severity="warning">{refusal}</Banner>}
    </Dialog>
  );
}

export const askName = (question: NameQuestion): void => showDialog(<NameDialog {...question} />);
