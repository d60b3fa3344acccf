import { useState, type ReactNode } from 'react';
import { countOf, someOf } from '#shared/basics/words.ts';
import type { OutputOf } from '#shared/ipc/index.ts';
import type { FoundPack, Modpack } from '#shared/ipc/modpack.ts';
import { GAME_VERSIONS, gameVersionOf, NEWEST_VERSION } from '#shared/pack/container/versions.ts';
import { untilAnalysed } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { Picker } from '#renderer/ui/picker.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import styles from '../biomes.module.css';
import { useModpack } from './use-modpack.ts';

const PURPOSES = {
  new: {
    title: 'Change the ambience of my modpack',
    description:
      'Makes an empty patch over AmbientSounds and every mod and data pack with biomes. They are read in place, and never changed.',
  },
  'on-top': {
    title: 'New pack on top of this',
    description:
      'Makes an empty pack on top of these, which contains only what you change. They are read in place, and never changed.',
  },
  link: {
    title: 'Link a modpack',
    description: 'Links AmbientSounds and every mod and data pack with biomes as base packs.',
  },
};
const MOST_JARS_NAMED = 3;

export type Purpose = keyof typeof PURPOSES;
type Instances = OutputOf<'modpack:instances'>;

function contentsOf({ isEngine, biomeCount }: FoundPack): string {
  if (isEngine) return 'the ambience';
  return biomeCount > 0 ? countOf(biomeCount, 'biome') : 'no new biomes';
}

function Found({
  modpack: { packs, unreadable },
  needsEngine,
  onAdd,
}: {
  modpack: Modpack;
  needsEngine: boolean;
  onAdd(): void;
}): ReactNode {
  return (
    <>
      {packs.length > 0 && (
        <ul aria-label="Packs to link" className={styles.packs} tabIndex={0}>
          {packs.map((pack) => (
            <li key={pack.path}>
              <span title={pack.path}>{pack.name}</span>
              <span className={styles.faint}>{contentsOf(pack)}</span>
            </li>
          ))}
        </ul>
      )}
      {needsEngine && (
        <Banner severity="warning" actions={<Button onClick={onAdd}>Add its jar…</Button>}>
          AmbientSounds is not among these mods, so there is no ambience to change.
        </Banner>
      )}
      {unreadable.length > 0 && (
        <Banner severity="warning">Left out, as damaged or locked: {someOf(unreadable, MOST_JARS_NAMED)}.</Banner>
      )}
    </>
  );
}

function ModpackDialog({ purpose, instances }: { purpose: Purpose; instances: Instances }): ReactNode {
  const [likeliest, second] = instances.filter(({ hasAmbientSounds }) => hasAmbientSounds);
  const onlyInstance = likeliest && !second ? ({ from: 'instance', path: likeliest.path } as const) : undefined;
  const { modpack, pick, isReading, trouble } = useModpack(
    purpose === 'on-top' ? { from: 'opened-pack' } : onlyInstance,
  );
  const [typedName, setTypedName] = useState<string>();
  const [chosenVersion, setChosenVersion] = useState<string>();
  const name = typedName ?? modpack?.suggestedName ?? '';
  const minecraft = chosenVersion ?? gameVersionOf(modpack?.minecraft ?? NEWEST_VERSION)?.last ?? NEWEST_VERSION;
  const hasEngine = modpack?.packs.some(({ isEngine }) => isEngine) === true;
  const needsEngine =
    !hasEngine &&
    (purpose === 'new' || (purpose === 'on-top' && modpack?.packs.some(({ biomeCount }) => biomeCount > 0) === true));
  const { submit, isBusy, failure } = useSubmission(async () => {
    if (purpose === 'link') return invoke('modpack:link').then(closeDialog);
    await invoke('modpack:create', { name: name.trim(), minecraft });
    await untilAnalysed();
    if (hasEngine) runCommand('show-biomes');
  });
  const isReady = modpack !== undefined && modpack.packs.length > 0 && !isReading && (purpose !== 'new' || hasEngine);
  const options = instances.map(({ name: label, path, modCount, hasAmbientSounds }) => ({
    value: path,
    label,
    help: `${countOf(modCount, 'mod')}${hasAmbientSounds ? ', with AmbientSounds' : ''}`,
  }));
  return (
    <Dialog
      {...PURPOSES[purpose]}
      widthPixels={600}
      onSubmit={submit}
      actions={
        <SubmitActions disabled={isBusy || !isReady || name.trim() === ''}>
          {purpose === 'link' ? 'Link' : 'Create'}
        </SubmitActions>
      }
    >
      {purpose !== 'on-top' && (
        <DialogRow label="Modpack">
          <Picker
            label="Instance"
            className={styles.instance}
            value={modpack?.name ?? ''}
            placeholder={instances.length > 0 ? 'Choose an instance…' : 'No launcher was found'}
            disabled={isReading || instances.length === 0}
            options={options}
            onPick={(path) => pick({ from: 'instance', path })}
          />
          <Button disabled={isReading} onClick={() => pick({ from: 'folder' })}>
            Folder…
          </Button>
          <Button disabled={isReading} onClick={() => pick({ from: 'jar' })}>
            Jar…
          </Button>
        </DialogRow>
      )}
      {isReading && <p role="status">Reading the mods…</p>}
      {modpack && !isReading && (
        <Found modpack={modpack} needsEngine={needsEngine} onAdd={() => pick({ from: 'another-jar' })} />
      )}
      {modpack && purpose !== 'link' && (
        <>
          <DialogRow label="Name">
            <Input aria-label="Name" value={name} onChange={(event) => setTypedName(event.target.value)} />
          </DialogRow>
          <DialogRow label="Game version">
            <Select
              label="Game version"
              value={minecraft}
              options={releaseOptionsOf(GAME_VERSIONS)}
              onChange={setChosenVersion}
            />
            <small className={styles.faint}>
              {modpack.minecraft ? `The mods are for ${modpack.minecraft}.` : 'The mods do not state a version.'}
            </small>
          </DialogRow>
        </>
      )}
      {(trouble ?? failure) && <Banner severity="error">{trouble ?? failure}</Banner>}
    </Dialog>
  );
}

export async function askForModpack(purpose: Purpose): Promise<void> {
  showDialog(
    <ModpackDialog purpose={purpose} instances={purpose === 'on-top' ? [] : await invoke('modpack:instances')} />,
  );
}
