import { useEffect, useState, type ReactNode } from 'react';
import type { GameFinds } from '#shared/ipc/game.ts';
import type { Welcome, Workspace } from '#shared/ipc/workspace.ts';
import { GAME_VERSIONS, isAtLeast, NEWEST_VERSION, sharesFormat } from '#shared/pack/container/versions.ts';
import { untilAnalysed } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Segmented, Select } from '#renderer/ui/controls.tsx';
import { Dialog, DialogRow, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import { demosIn, JOBS, REPLACE_JOB, type Start } from './jobs.ts';
import styles from './welcome.module.css';

const EDITIONS = [
  { value: 'java', label: 'Java' },
  { value: 'bedrock', label: 'Bedrock' },
];

/** The release for the new pack. Until one is picked, it is the newest that is installed. */
function useVersionChoice(firstVersion: string | undefined): { version: string | undefined; row: ReactNode } {
  const [games, setGames] = useState<GameFinds['games']>();
  const [picked, setPicked] = useState<string>();
  const isAsked = firstVersion !== undefined;
  useEffect(() => {
    if (isAsked) reportFailure(invoke('game:find').then((finds) => setGames(finds.games)));
  }, [isAsked]);
  if (!isAsked) return { version: undefined, row: undefined };
  const offered = GAME_VERSIONS.filter((version) => isAtLeast(version, firstVersion));
  const isInstalled = (version: string): boolean =>
    games?.some(({ versions }) => versions.some((other) => sharesFormat(other, version))) === true;
  const version = offered.find((one) => one === picked) ?? offered.find(isInstalled) ?? NEWEST_VERSION;
  const row = (
    <DialogRow label="Game version">
      <Select label="Game version" value={version} options={releaseOptionsOf(offered)} onChange={setPicked} />
      <small className={styles.hint}>
        {games && (isInstalled(version) ? 'Installed. Its sounds will be linked.' : 'The game need not be installed.')}
      </small>
    </DialogRow>
  );
  return { version, row };
}

interface NewPackProps {
  readonly welcome: Welcome;
  /** Without it, the dialog asks. */
  readonly start?: Start;
  /** The open folder that becomes the pack. Without it, a new one is made. */
  readonly emptyFolder?: Workspace;
}

export function NewPackDialog(props: NewPackProps): ReactNode {
  const { emptyFolder } = props;
  const [welcome, setWelcome] = useState(props.welcome);
  const [start, setStart] = useState(props.start ?? REPLACE_JOB);
  const [edition, setEdition] = useState('java');
  const [typedName, setTypedName] = useState<string>();
  const bedrockTemplate = edition === 'bedrock' ? start.bedrockTemplate : undefined;
  const { version, row: versionRow } = useVersionChoice(bedrockTemplate ? undefined : start.firstVersion);
  const order = { template: bedrockTemplate ?? start.template, minecraft: version };
  const template = welcome.templates.find((candidate) => candidate.name === order.template);
  const name = emptyFolder?.name ?? typedName ?? template?.suggestedName ?? '';
  const { submit, isBusy, failure } = useSubmission(async () => {
    await (emptyFolder ? invoke('workspace:fill', order) : invoke('workspace:create', { ...order, name }));
    await untilAnalysed();
    if (start.firstCommand) runCommand(start.firstCommand);
  });
  const chooseFolder = async (): Promise<void> => {
    await invoke('welcome:choose-folder');
    setWelcome(await invoke('welcome:get'));
  };
  const starts = [...JOBS, ...demosIn(welcome).map((demo) => ({ ...demo, title: `Demo: ${demo.title}` }))];
  return (
    <Dialog
      title={emptyFolder ? `Make ${name} a pack` : 'New pack'}
      description={start.description}
      widthPixels={560}
      onSubmit={submit}
      actions={
        <SubmitActions disabled={isBusy || name.trim() === ''}>
          {template?.isPlayed && !template.isEmpty ? 'Create and play' : 'Create'}
        </SubmitActions>
      }
    >
      {!emptyFolder && (
        <DialogRow label="Name">
          <Input aria-label="Name" value={name} onChange={(event) => setTypedName(event.target.value)} />
        </DialogRow>
      )}
      {!props.start && (
        <DialogRow label="Start with">
          <Select
            label="Start with"
            value={start.title}
            options={starts.map(({ title }) => ({ value: title, label: title }))}
            onChange={(chosen) => setStart(starts.find(({ title }) => title === chosen) ?? start)}
          />
        </DialogRow>
      )}
      {start.bedrockTemplate && (
        <DialogRow label="Edition">
          <Segmented label="Edition" value={edition} options={EDITIONS} onChange={setEdition} />
        </DialogRow>
      )}
      {versionRow}
      {!emptyFolder && (
        <DialogRow label="In the folder">
          <span className={styles.folder}>{welcome.newPackFolder}</span>
          <Button onClick={() => reportFailure(chooseFolder())}>Change…</Button>
        </DialogRow>
      )}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}

export async function askForNewPack(emptyFolder?: Workspace): Promise<void> {
  showDialog(<NewPackDialog welcome={await invoke('welcome:get')} emptyFolder={emptyFolder} />);
}
