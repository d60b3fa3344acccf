import { ArrowRight, FilePlus, Scissors, X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { countOf, sizeInWords, someOf } from '#shared/basics/words.ts';
import { distinctNames, takeGroupsOf } from '#shared/sound-events/import-names.ts';
import { isLegalSoundName } from '#shared/sound-events/imported-sound.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { Switch } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner, ProgressBar } from '#renderer/ui/feedback.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { LoudnessTarget } from '../loudness-target.tsx';
import { SplitDialog } from '../split/lazy-split-dialog.tsx';
import { audioFolderIn, type Destination } from './destination.ts';
import styles from './import.module.css';
import { arrivalsOf, importUploads, upload, type Arrival } from './run-import.ts';
import { RECORDING_EXTENSIONS } from './window-decoding.ts';
import { useSuggestedNamespace } from './suggested-namespace.ts';

interface Preferences {
  readonly isMono: boolean;
  readonly loudnessLufs: number | undefined;
}

const usePreferences = create(
  persist<Preferences>(() => ({ isMono: false, loudnessLufs: undefined }), { name: 'audio-import', version: 1 }),
);

/** Outside the dialog, so that a drop can add to it. */
const useArrivals = create<{ readonly arrivals: readonly Arrival[] }>(() => ({ arrivals: [] }));
const setArrivals = (arrivals: readonly Arrival[]): void => useArrivals.setState({ arrivals });

export function addArrivals(files: readonly File[]): void {
  reportFailure(arrivalsOf(files).then((added) => setArrivals([...useArrivals.getState().arrivals, ...added])));
}

export function startImport(files: readonly File[] = [], destination?: Destination): void {
  if (useSession.getState().workspace?.isReadOnly)
    return notify({ severity: 'info', message: 'An archive cannot take new audio. Copy it to a folder first.' });
  setArrivals([]);
  addArrivals(files);
  showDialog(<ImportDialog destination={destination} />);
}

function ArrivalList({
  finalNames,
  onSplit,
}: {
  finalNames: readonly string[];
  onSplit(arrival: Arrival): void;
}): ReactNode {
  const { arrivals } = useArrivals();
  return (
    <div className={styles.arrivals}>
      <ul aria-label="Files to import">
        {arrivals.map(({ file, name }, index) => (
          <li key={index}>
            <span title={file.name}>{file.name}</span>
            <small>{sizeInWords(file.size)}</small>
            <ArrowRight />
            <Input
              aria-label={`Name for ${file.name}`}
              aria-invalid={!isLegalSoundName(name)}
              value={name}
              onChange={({ target }) => setArrivals(arrivals.with(index, { file, name: target.value }))}
            />
            <small>{finalNames[index]?.slice(name.length)}.ogg</small>
            <IconButton
              icon={Scissors}
              label={`Split ${file.name} into takes`}
              onClick={() => onSplit({ file, name })}
            />
            <IconButton
              icon={X}
              label={`Leave out ${file.name}`}
              onClick={() => setArrivals(arrivals.toSpliced(index, 1))}
            />
          </li>
        ))}
      </ul>
      <div className={styles.chooser}>
        <ChooseFilesButton icon={FilePlus} accept={RECORDING_EXTENSIONS} multiple onChoose={addArrivals}>
          Choose files…
        </ChooseFilesButton>
        or drop WAV, MP3, M4A, FLAC, Opus or Ogg files here
      </div>
    </div>
  );
}

function ImportDialog({ destination }: { destination: Destination | undefined }): ReactNode {
  const { arrivals } = useArrivals();
  const treatment = usePreferences();
  const files = useAnalysis((analysis) => analysis.files);
  const ownPaths = useMemo(
    () => new Set(files.flatMap(({ path, basePack }) => (basePack === undefined ? path : []))),
    [files],
  );
  const suggested = useSuggestedNamespace(ownPaths);
  const [typedNamespace, setNamespace] = useState(destination?.namespace);
  const namespace = typedNamespace ?? suggested;
  const [wantsToReplace, setWantsToReplace] = useState(false);
  const [groupsTakes, setGroupsTakes] = useState(true);
  const [splitting, setSplitting] = useState<Arrival>();
  const [uploadedShare, setUploadedShare] = useState(0);
  const uploading = useRef<AbortController>(undefined);
  useEffect(() => () => uploading.current?.abort(), []);

  const folder = useAnalysis((analysis) => audioFolderIn(analysis, namespace));
  // On Windows, Rain.ogg collides with rain.ogg.
  const takenPaths = useMemo(() => new Set(Array.from(ownPaths, (path) => path.toLowerCase())), [ownPaths]);
  const exists = (name: string): boolean => ownPaths.has(`${folder}/${name}.ogg`);
  const wantedNames = arrivals.map(({ name }) => name);
  const clashCount = new Set(wantedNames.filter(exists)).size;
  const mayReplace = wantsToReplace && clashCount > 0;
  const finalNames = distinctNames(
    wantedNames,
    (name) => takenPaths.has(`${folder}/${name}.ogg`) && !(mayReplace && exists(name) && wantedNames.includes(name)),
  );
  const isLegal = [namespace, ...wantedNames].every(isLegalSoundName);
  // The target decides for itself what to do with several files.
  const groups = destination ? [] : takeGroupsOf(wantedNames);
  const groupNames = [...new Set(groups.filter((group) => group !== undefined))];

  const { submit, isBusy, failure } = useSubmission(async () => {
    const named = arrivals.map(({ file, name }, index) => ({
      file,
      name: finalNames[index] ?? name,
      takeOf: groupsTakes ? groups[index] : undefined,
    }));
    const uploads = await upload(named, (uploading.current = new AbortController()).signal, setUploadedShare);
    if (!uploads) return;
    closeDialog();
    reportFailure(importUploads(uploads, { namespace, folder, treatment, mayReplace, destination }));
  });

  if (splitting) {
    const listTakes = (takes: File[]): void => {
      const named = takes.map((file, index) => ({ file, name: `${splitting.name}_${index + 1}` }));
      setArrivals(arrivals.flatMap((arrival) => (arrival.file === splitting.file ? named : arrival)));
      setSplitting(undefined);
    };
    return <SplitDialog file={splitting.file} onSplit={listTakes} onCancel={() => setSplitting(undefined)} />;
  }
  return (
    <Dialog
      title={destination ? `Import audio into ${destination.label}` : 'Import audio'}
      description={destination?.outcome ?? 'Each file becomes Ogg Vorbis, and gets a sound event.'}
      widthPixels={590}
      onSubmit={submit}
      actions={
        <SubmitActions autoFocus disabled={arrivals.length === 0 || !isLegal || isBusy}>
          {arrivals.length > 1 ? `Import ${arrivals.length} files` : 'Import'}
        </SubmitActions>
      }
    >
      <ArrivalList finalNames={finalNames} onSplit={setSplitting} />
      {clashCount > 0 && (
        <Banner
          severity="warning"
          actions={
            <label className={styles.replace}>
              Replace <Switch label="Replace" value={wantsToReplace} onChange={setWantsToReplace} />
            </label>
          }
        >
          {countOf(clashCount, 'name is', 'names are')} taken.{' '}
          {mayReplace ? 'Undo can bring back what is replaced.' : 'The new audio gets a number.'}
        </Banner>
      )}
      <DialogRow label="Namespace">
        <Input
          aria-label="Namespace"
          className={styles.namespace}
          aria-invalid={!isLegalSoundName(namespace)}
          disabled={destination?.namespace !== undefined}
          value={namespace}
          onChange={({ target }) => setNamespace(target.value)}
        />
        <small className={styles.hint}>The files go to {folder}</small>
      </DialogRow>
      {groupNames.length > 0 && (
        <DialogRow label="Group takes">
          <Switch label="Group takes" value={groupsTakes} onChange={setGroupsTakes} />
          <small className={styles.hint}>Numbered files become one event: {someOf(groupNames, 3)}</small>
        </DialogRow>
      )}
      <DialogRow label="Make mono">
        <Switch label="Make mono" value={treatment.isMono} onChange={(isMono) => usePreferences.setState({ isMono })} />
        <small className={styles.hint}>Only mono fades with distance and has a direction.</small>
      </DialogRow>
      <DialogRow label="Set loudness">
        <LoudnessTarget
          value={treatment.loudnessLufs}
          onChange={(loudnessLufs) => usePreferences.setState({ loudnessLufs })}
        />
        <small className={styles.hint}>Makes all files equally loud.</small>
      </DialogRow>
      {!isLegal && (
        <Banner severity="error">
          Use only lowercase letters, digits and _ . - in names. The game ignores files with other names. Names that
          Windows reserves, such as aux and con, are not allowed either.
        </Banner>
      )}
      {failure && <Banner severity="error">{failure}</Banner>}
      {isBusy && <ProgressBar label="Reading the files" share={uploadedShare} />}
    </Dialog>
  );
}
