import { List } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNames } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';

interface NameDialogProps {
  readonly title: string;
  readonly initial: string;
  readonly hint?: string;
  /** A kind of symbol to pick the name from. */
  readonly suggests?: string;
  /** Closes the dialog, or rejects with why the name is refused. */
  onSubmit(name: string): Promise<unknown>;
}

export function NameDialog({ title, initial, hint, suggests, onSubmit }: NameDialogProps): ReactNode {
  const [name, setName] = useState(initial);
  const { submit, isBusy, failure } = useSubmission(() => onSubmit(name.trim()));
  const suggestions = useNames()[suggests ?? ''];
  return (
    <Dialog
      title={title}
      description={hint}
      onSubmit={submit}
      actions={<SubmitActions disabled={isBusy || name.trim() === ''}>{title}</SubmitActions>}
    >
      <DialogRow label="Name">
        <Input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
        {suggestions && (
          <PickerPopover label="Choose a name" options={suggestions} onPick={setName}>
            <Button icon={List}>Choose</Button>
          </PickerPopover>
        )}
      </DialogRow>
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
