import { FilePlus, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { countOf, sentenceCase } from '#shared/basics/words.ts';
import { eventNamedBy, isVoice, recordingsFor } from '#shared/formats/esf/mob-events.ts';
import { FORMAT_ID } from '#shared/formats/esf/names.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { droppedFiles, importRecordings } from '#renderer/features/audio/index.ts';
import { pin } from '#renderer/state/scenario/scenario-store.ts';
import { queryFormat, useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Picker } from '#renderer/ui/picker.tsx';
import { Input } from '#renderer/ui/text-input.tsx';
import { EventSwitches } from './event-switches.tsx';
import styles from './voice.module.css';

const labelOf = (mob: string): string => sentenceCase(withoutMinecraft(mob).replaceAll('_', ' '));

/** Takes files that are dropped anywhere while the dialog is open. */
function useDroppedFiles(onDrop: (files: File[]) => void): void {
  const take = useEffectEvent(onDrop);
  useEffect(() => {
    const listening = new AbortController();
    const claim = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') reportFailure(droppedFiles(event.dataTransfer).then(take));
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, claim, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

async function giveVoice(files: readonly File[], name: string, events: readonly string[]): Promise<void> {
  await importRecordings(files, {
    // Only mono comes from where the mob stands.
    treatment: { isMono: true },
    wire: async (sounds) => (await queryFormat(FORMAT_ID, 'voice', { name, events, sounds })) ?? { files: [] },
  });
  // The preview's mob takes the name, so that the new voice is heard.
  if (name !== '') pin([FORMAT_ID, 'name'], name);
}

/** Works in any resource pack, also before it has its first file for the mod. */
export function VoiceDialog(): ReactNode {
  const mobs = useFormatQuery(FORMAT_ID, 'mobs', null) ?? {};
  const isReadOnly = useSession(({ workspace }) => workspace?.isReadOnly);
  const [mob, setMob] = useState('');
  const [name, setName] = useState('');
  const [files, setFiles] = useState<readonly File[]>([]);
  const [picked, setPicked] = useState<readonly string[]>();
  const add = (added: readonly File[]): void => setFiles((before) => [...before, ...added]);
  useDroppedFiles(add);

  const events = mobs[mob] ?? [];
  const filesFor = (event: string): File[] => recordingsFor(event, events, files);
  const isNamed = (event: string): boolean => files.some((file) => eventNamedBy(file.name, events) === event);
  const chosen = picked ?? events.filter((event) => isVoice(event) || isNamed(event));
  const used = files.filter((file) => chosen.some((event) => filesFor(event).includes(file)));
  const noteOn = (event: string): string =>
    filesFor(event)
      .map((file) => file.name)
      .join(', ') || 'no recording yet';
  const pickMob = (id: string): void => {
    setMob(id);
    setPicked(undefined);
  };
  const submit = (): void => {
    closeDialog();
    reportFailure(giveVoice(used, name.trim(), chosen));
  };
  return (
    <Dialog
      title="Give a mob its own voice"
      description="A recording named after a sound, such as hurt2.wav, plays for that one. The others play for the rest. Players need the mod Entity Sound Features."
      widthPixels={560}
      onSubmit={submit}
      actions={<SubmitActions disabled={used.length === 0 || isReadOnly}>Give it this voice</SubmitActions>}
    >
      <DialogRow label="Mob">
        <Picker
          label="Mob"
          className={styles.field}
          value={mob && labelOf(mob)}
          options={Object.keys(mobs).map((value) => ({ value, label: labelOf(value) }))}
          onPick={pickMob}
        />
      </DialogRow>
      <DialogRow label="Recordings">
        <div className={styles.recordings}>
          <ChooseFilesButton icon={FilePlus} accept="audio/*" multiple onChoose={add}>
            Choose files…
          </ChooseFilesButton>
          {files.length === 0 ? 'or drop them here' : countOf(files.length, 'recording')}
          {files.length > 0 && <IconButton icon={X} label="Leave out the recordings" onClick={() => setFiles([])} />}
        </div>
      </DialogRow>
      <DialogRow label="Name tag">
        <Input
          aria-label="Name tag"
          placeholder="Leave it empty for every mob of this kind"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </DialogRow>
      {events.length > 0 && <EventSwitches {...{ events, chosen, noteOn }} onChange={setPicked} />}
      {isReadOnly && <Banner severity="info">An archive cannot take new audio. Copy it to a folder first.</Banner>}
    </Dialog>
  );
}
