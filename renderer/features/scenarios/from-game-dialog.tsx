import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { setScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import controls from '#renderer/ui/controls.module.css';
import { closeDialog, Dialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { notify } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import styles from './scenarios.module.css';

const EXAMPLE = `night:true,rain:false,snow:false,storm:false
underwater:0,temp:0.8,height:r:-20,a:64 (-20,-20)
features:[cave: 1],light:0,sky-light:0,air:0.1`;

export function FromGameDialog(): ReactNode {
  const [text, setText] = useState('');
  const { submit, isBusy, failure } = useSubmission(async () => {
    setScenario(await invoke('scenarios:from-game', { text }));
    closeDialog();
    notify({ severity: 'info', message: "The game's readings are pinned. Unpin one to let the sliders move it." });
  });
  const actions = <SubmitActions disabled={isBusy || text.trim() === ''}>Use these readings</SubmitActions>;
  return (
    <Dialog
      title="Take the scenario from the game"
      description="Run /ambient-debug in the game, and paste or type what it shows. A few of its lines are enough."
      widthPixels={620}
      onSubmit={submit}
      actions={actions}
    >
      <textarea
        aria-label="The overlay's text"
        className={clsx(controls.input, styles.overlayText)}
        spellCheck={false}
        placeholder={EXAMPLE}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
