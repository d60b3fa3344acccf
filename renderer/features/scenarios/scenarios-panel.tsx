import { BookmarkPlus, Check, Ellipsis, Plus, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { appendItem } from '#shared/text/json/edit.ts';
import type { ScenarioReport, Verdict } from '#shared/tools/scenarios/expectations.ts';
import { OTHER_SOUNDS } from '#shared/world/expectation.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { Badge, Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { NameDialog } from '#renderer/views/name-dialog.tsx';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { ExpectationRow, Outcome } from './expectation-row.tsx';
import { FromGameDialog } from './from-game-dialog.tsx';
import { useJourney } from './journey/journey-store.ts';
import { useReports } from './reports.ts';
import { SaveDialog } from './save-dialog.tsx';
import { acceptScenario, deleteScenario, editScenario, recallScenario, renameScenario } from './saved-scenarios.ts';
import styles from './scenarios.module.css';

const askSoundIds = async (): Promise<string[]> => (await invoke('scenarios:volumes')).map(({ soundId }) => soundId);

export function ScenarioCounts(): ReactNode {
  const failed = useReports(({ reports }) => reports.filter(({ passes }) => !passes).length);
  return failed > 0 && <Badge tone="error">{failed}</Badge>;
}

function differenceLineOf({ expectation: { sound, at }, difference }: Verdict): string[] {
  if (difference === undefined) return [];
  return [`${sound === OTHER_SOUNDS ? 'New:' : sound} ${difference}${at === undefined ? '' : ` at ${at} s`}`];
}

function Details({ report: { name, file, passes, error, expectations } }: { report: ScenarioReport }): ReactNode {
  const soundIds = useEngineAnswer(askSoundIds) ?? [];
  const expect = (sound: string): void =>
    reportFailure(
      editScenario(file, 'Add expectation', (json) => appendItem(json, ['expect'], { sound, is: 'playing' })),
    );
  const rename = (typed: string): Promise<void> => renameScenario(file, typed).then(closeDialog);
  const differences = expectations.flatMap(differenceLineOf);
  const accept = (): void => reportFailure(acceptScenario(file));
  const more = [
    { title: 'Expect exactly what plays now', run: accept },
    { title: 'Rename…', run: () => showDialog(<NameDialog title="Rename" initial={name} onSubmit={rename} />) },
    { title: 'Open its file', run: () => openFile({ path: file }) },
    { title: 'Delete', run: () => reportFailure(deleteScenario(file)) },
  ];
  return (
    <section aria-label={name} className={styles.details}>
      <header>
        <Button icon={SlidersHorizontal} onClick={() => reportFailure(recallScenario(file))}>
          Go there
        </Button>
        <PickerPopover label="Sound to expect" options={soundIds} onPick={expect}>
          <Button icon={Plus} disabled={error !== undefined}>
            Expect a sound
          </Button>
        </PickerPopover>
        {!passes && error === undefined && (
          <Tooltip text="The change is intended: expect what plays now">
            <Button icon={Check} onClick={accept}>
              Accept
            </Button>
          </Tooltip>
        )}
        <Menu items={more}>
          <Button look="quiet" icon={Ellipsis} aria-label={`More for ${name}`} />
        </Menu>
      </header>
      {error && <Banner severity="error">{error}</Banner>}
      {!error && expectations.length === 0 && <p>Expect a sound, to get a warning when an edit silences it.</p>}
      {differences.length > 0 && (
        <ul aria-label="Differences" className={styles.differences}>
          {differences.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      )}
      <ul aria-label="Expectations">
        {expectations.map((verdict, index) => (
          <ExpectationRow key={index} file={file} index={index} verdict={verdict} soundIds={soundIds} />
        ))}
      </ul>
    </section>
  );
}

export function ScenariosPanel(): ReactNode {
  const { reports, selectedFile } = useReports();
  const selected = reports.find(({ file }) => file === selectedFile) ?? reports[0];
  if (!selected) {
    const saveIt = (
      <Button look="primary" icon={BookmarkPlus} onClick={() => runCommand('save-scenario')}>
        Save this scenario…
      </Button>
    );
    return (
      <EmptyState title="No saved scenarios" actions={saveIt}>
        Save a place with the sounds you expect there. It is checked as you edit.
      </EmptyState>
    );
  }
  return (
    <div className={styles.panel}>
      <nav aria-label="Saved scenarios" className={styles.list}>
        {reports.map(({ file, name, passes }) => (
          <button
            key={file}
            type="button"
            aria-current={file === selected.file}
            onClick={() => useReports.setState({ selectedFile: file })}
            onDoubleClick={() => reportFailure(recallScenario(file))}
          >
            <Outcome passes={passes} />
            <span>{name}</span>
          </button>
        ))}
      </nav>
      <Details key={selected.file} report={selected} />
    </div>
  );
}

export const SCENARIO_COMMANDS: Actions = {
  'show-scenarios': () => showDock('scenarios'),
  'scenario-from-game': () => showDialog(<FromGameDialog />),
  'save-scenario': () => showDialog(<SaveDialog scenario={useScenario.getState().scenario} />),
  'save-journey'() {
    const { journey, name } = useJourney.getState();
    if (journey) showDialog(<SaveDialog scenario={journey} initialName={name} />);
    else showDock('timeline');
  },
};
