import { FileArchive, FolderOpen, Play, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Welcome } from '#shared/ipc/workspace.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { Logo } from '#renderer/ui/logo.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { demosIn, JOBS, MODPACK_JOB, REPLACE_JOB, type Job, type Start } from './jobs.ts';
import { NewPackDialog } from './new-pack-dialog.tsx';
import styles from './welcome.module.css';

function RecentPacks({ packs, onForget }: { packs: Welcome['recentPacks']; onForget(path: string): void }): ReactNode {
  if (packs.length === 0) return <p className={styles.hint}>Packs that you open will be listed here.</p>;
  return (
    <ul className={styles.recent}>
      {packs.map(({ name, path, isMissing }) => (
        <li key={path}>
          <button type="button" onClick={() => reportFailure(invoke('workspace:open-recent', { path }))}>
            <strong>{name}</strong> {isMissing && <Badge tone="warning">not found</Badge>}
            <small>{path}</small>
          </button>
          <IconButton icon={X} label={`Remove ${name} from this list`} onClick={() => onForget(path)} />
        </li>
      ))}
    </ul>
  );
}

function JobCard({ job, onPick }: { job: Pick<Job, 'icon' | 'title' | 'description'>; onPick(): void }): ReactNode {
  return (
    <button type="button" onClick={onPick}>
      <job.icon />
      <strong>{job.title}</strong>
      <span>{job.description}</span>
    </button>
  );
}

/** It asks for its contents before it is known to be wanted, which saves the start a round trip. */
export function WelcomePage({ isWanted }: { isWanted: boolean }): ReactNode {
  const [welcome, setWelcome] = useState<Welcome>();
  useEffect(() => reportFailure(invoke('welcome:get').then(setWelcome)), []);
  if (!welcome || !isWanted) return null;
  const forget = async (path: string): Promise<void> => {
    await invoke('welcome:forget', { path });
    setWelcome(await invoke('welcome:get'));
  };
  const begin = (start: Start): void => showDialog(<NewPackDialog welcome={welcome} start={start} />);
  const cardOf = (job: Job): ReactNode => <JobCard key={job.title} job={job} onPick={() => begin(job)} />;
  return (
    <main className={styles.page}>
      <div className={styles.sheet}>
        <header>
          <Logo sizePixels={48} />
          <div>
            <h1>Soundpack Studio</h1>
            <p>Edit a Minecraft sound pack and hear it at once, without starting the game.</p>
          </div>
        </header>
        <section aria-labelledby="new-heading">
          <h2 id="new-heading">What do you want to do?</h2>
          <div className={styles.jobs}>
            {cardOf(REPLACE_JOB)}
            <JobCard job={MODPACK_JOB} onPick={() => runCommand('patch-modpack')} />
            {JOBS.filter((job) => job !== REPLACE_JOB).map(cardOf)}
          </div>
          <h2 id="demos-heading">Or hear a demo pack</h2>
          <div role="group" aria-labelledby="demos-heading" className={styles.demos}>
            {demosIn(welcome).map((demo) => (
              <Tooltip key={demo.template} text={demo.description}>
                <Button icon={Play} onClick={() => begin(demo)}>
                  {demo.title}
                </Button>
              </Tooltip>
            ))}
          </div>
        </section>
        <section aria-labelledby="open-heading">
          <h2 id="open-heading">Open</h2>
          <div className={styles.open}>
            <Button icon={FolderOpen} onClick={() => runCommand('open-folder')}>
              Open folder…
            </Button>
            <Button icon={FileArchive} onClick={() => runCommand('open-archive')}>
              Open zip or jar…
            </Button>
          </div>
          <h2>Recent</h2>
          <RecentPacks packs={welcome.recentPacks} onForget={(path) => reportFailure(forget(path))} />
        </section>
      </div>
    </main>
  );
}
