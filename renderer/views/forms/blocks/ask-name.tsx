import { InputError } from '#shared/basics/input-error.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { NameDialog } from '../../name-dialog.tsx';

interface NameQuestion {
  readonly title: string;
  readonly initial: string;
  /** Returns why this name is refused. */
  refuse(name: string): string | undefined;
  /** If it rejects, the dialog stays and says why. */
  onAnswer(name: string): Promise<void> | void;
}

export function askName({ title, initial, refuse, onAnswer }: NameQuestion): void {
  const submit = async (name: string): Promise<void> => {
    const refusal = refuse(name);
    if (refusal !== undefined) throw new InputError(refusal);
    const answering = onAnswer(name);
    if (answering) await answering;
    closeDialog();
  };
  showDialog(<NameDialog title={title} initial={initial} onSubmit={submit} />);
}
