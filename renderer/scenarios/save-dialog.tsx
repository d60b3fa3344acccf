import { useState, type ReactNode } from 'react';
import type { Expectation } from '#shared/world/expectation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { nameJourney } from '../journey/journey-store.ts';
import { invoke } from '../session/bridge.ts';
import { showDock } from '../shell/layout.ts';
import { Switch } from '../ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '../ui/dialog.tsx';
import { Banner } from '../ui/feedback.tsx';
import { useSubmission } from '../ui/submission.ts';
import { Input } from '../ui/text-input.tsx';
import { savedFileNamed, saveScenario } from './saved-scenarios.ts';

async function whatPlaysNow(): Promise<Expectation[]> {
  const sounds = await invoke('scenarios:volumes');
  return sounds.filter(({ volume }) => volume > 0).map(({ soundId }) => ({ sound: soundId, is: 'playing' }));
}

export function SaveDialog({ scenario, initialName = '' }: { scenario: Scenario; initialName?: string }): ReactNode {
  const [typed, setTyped] = useState(initialName);
  const [expectsPresentMix, setExpectsPresentMix] = useState(true);
  const name = typed.trim();
  const isJourney = scenario.journey !== undefined;
  const isTaken = savedFileNamed(name) !== undefined;
  const offersExpectations = !isJourney && !isTaken;
  const { submit, isBusy, failure } = useSubmission(async () => {
    await saveScenario(name, scenario, offersExpectations && expectsPresentMix ? await whatPlaysNow() : undefined);
    if (isJourney) nameJourney(name);
    closeDialog();
    showDock('scenarios');
  });
  const actions = <SubmitActions disabled={isBusy || name === ''}>{isTaken ? 'Replace' : 'Save'}</SubmitActions>;
  return (
    <Dialog
      title={isJourney ? 'Save the journey' : 'Save the scenario'}
      description="It is kept in the pack's folder, and left out of the export."
      onSubmit={submit}
      actions={actions}
    >
      <DialogRow label="Name">
        <Input aria-label="Name" value={typed} onChange={(event) => setTyped(event.target.value)} />
      </DialogRow>
      {offersExpectations && (
        <DialogRow label="As a test">
          <Switch label="Expect the sounds that play here" value={expectsPresentMix} onChange={setExpectsPresentMix} />
          Expect the sounds that play here
        </DialogRow>
      )}
      {isTaken && <Banner severity="info">One of this name is saved already. Its expectations are kept.</Banner>}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
