import { useEffect, useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { hasPlace } from '#shared/world/journey.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { Switch } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { nameJourney } from './journey/journey-store.ts';
import { readScenario, savedFileNamed, saveScenario } from './saved-scenarios.ts';

/** Counts a saved journey's keyframes, including its start. Undefined while the file is read. */
function useKeyframeCount(file: string | undefined): number | undefined {
  const [read, setRead] = useState<{ file: string; count: number }>();
  useEffect(() => {
    if (file === undefined) return;
    readScenario(file).then(
      ({ journey }) => setRead({ file, count: journey ? journey.length + 1 : 0 }),
      // The read error is reported on saving.
      () => setRead({ file, count: 0 }),
    );
  }, [file]);
  if (file === undefined) return 0;
  return read?.file === file ? read.count : undefined;
}

export function SaveDialog({ scenario, initialName = '' }: { scenario: Scenario; initialName?: string }): ReactNode {
  const [typed, setTyped] = useState(initialName);
  const [expectsPresentMix, setExpectsPresentMix] = useState(true);
  const name = typed.trim();
  const isJourney = scenario.journey !== undefined;
  const file = savedFileNamed(name);
  const isTaken = file !== undefined;
  const lostKeyframeCount = useKeyframeCount(isJourney ? undefined : file);
  const [givenUpFile, setGivenUpFile] = useState<string>();
  const maySave = name !== '' && (lostKeyframeCount === 0 || givenUpFile === file);
  const { submit, isBusy, failure } = useSubmission(async () => {
    await saveScenario(name, scenario, !isTaken && expectsPresentMix);
    if (isJourney) nameJourney(name);
    closeDialog();
    showDock('scenarios');
  });
  const actions = <SubmitActions disabled={isBusy || !maySave}>{isTaken ? 'Replace' : 'Save'}</SubmitActions>;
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
      {!isTaken && (
        <DialogRow label="As a test">
          <Switch
            label="Expect these volumes, and no other sound"
            value={expectsPresentMix}
            onChange={setExpectsPresentMix}
          />
          Expect these volumes, and no other sound
        </DialogRow>
      )}
      {hasPlace(scenario) && (
        <Banner severity="info">The blocks that the scan needs are kept with it, so it works without the save.</Banner>
      )}
      {isTaken && lostKeyframeCount === 0 && (
        <Banner severity="info">This replaces the saved one of the same name. Its expectations are kept.</Banner>
      )}
      {lostKeyframeCount !== undefined && lostKeyframeCount > 0 && (
        <>
          <Banner severity="warning">
            A journey has this name. Saving over it deletes its {countOf(lostKeyframeCount, 'keyframe')}.
          </Banner>
          <DialogRow label="Save anyway">
            <Switch
              label="Replace the journey"
              value={givenUpFile === file}
              onChange={(isOn) => setGivenUpFile(isOn ? file : undefined)}
            />
            Replace the journey
          </DialogRow>
        </>
      )}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
