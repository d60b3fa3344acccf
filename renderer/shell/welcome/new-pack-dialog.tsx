import { useState, type ReactNode } from 'react';
import type { Welcome } from '#shared/ipc/workspace.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import styles from './welcome.module.css';

export function NewPackDialog(props: { welcome: Welcome; templateName?: string }): ReactNode {
  const [{ templates, newPackFolder }, setWelcome] = useState(props.welcome);
  const [templateName, setTemplateName] = useState(props.templateName ?? templates[0]?.name ?? '');
  const [typedName, setTypedName] = useState<string>();
  const template = templates.find((candidate) => candidate.name === templateName);
  const name = typedName ?? template?.suggestedName ?? '';
  const { submit, isBusy, failure } = useSubmission(() => invoke('workspace:create', { template: templateName, name }));
  const chooseFolder = async (): Promise<void> => {
    await invoke('welcome:choose-folder');
    setWelcome(await invoke('welcome:get'));
  };
  return (
    <Dialog
      title="New pack"
      description={template?.description}
      widthPixels={520}
      onSubmit={submit}
      actions={
        <SubmitActions disabled={isBusy || name.trim() === ''}>
          {template?.isPlayed === false ? 'Create' : 'Create and play'}
        </SubmitActions>
      }
    >
      <DialogRow label="Name">
        <Input aria-label="Name" value={name} onChange={(event) => setTypedName(event.target.value)} />
      </DialogRow>
      <DialogRow label="Template">
        <Select
          label="Template"
          value={templateName}
          options={templates.map((option) => ({ value: option.name, label: option.title }))}
          onChange={setTemplateName}
        />
      </DialogRow>
      <DialogRow label="In the folder">
        <span className={styles.folder}>{newPackFolder}</span>
        <Button onClick={() => reportFailure(chooseFolder())}>Change…</Button>
      </DialogRow>
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
