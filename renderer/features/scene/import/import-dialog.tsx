import { useEffect, useState, type DragEvent, type ReactNode } from 'react';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { CancelButton, closeDialog, Dialog } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { showScene, startScene } from '../scene-edits.ts';
import styles from '../scene.module.css';
import type { ImportReply } from './build-import.worker.ts';

/** The file is read in a worker, which closing the dialog ends. */
export function ImportDialog(): ReactNode {
  const [file, setFile] = useState<File>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (!file) return undefined;
    const worker = new Worker('build-import.worker.js');
    const finish = (reply: ImportReply): void => {
      setFile(undefined);
      if ('failure' in reply) return setFailure(`${file.name} was not imported. ${reply.failure}`);
      startScene(`Import ${file.name}`, reply.section, 1);
      closeDialog();
      showScene();
    };
    worker.addEventListener('message', ({ data }: MessageEvent<ImportReply>) => finish(data));
    worker.addEventListener('error', () => finish({ failure: 'Reading it failed.' }));
    worker.postMessage(file);
    return () => worker.terminate();
  }, [file]);

  const read = (files: ArrayLike<File>): void => {
    setFailure(undefined);
    setFile(files[0]);
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    read(event.dataTransfer.files);
  };
  return (
    <Dialog
      title="Import a build"
      description="A .litematic, a .schem, an old .schematic or a structure block’s .nbt. It is placed on flat ground, and replaces the current scene."
      actions={<CancelButton />}
    >
      <div className={styles.drop} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        {file ? `Reading ${file.name}…` : 'Drop the file here'}
        {file ? (
          <progress aria-label="Reading the build" />
        ) : (
          <ChooseFilesButton look="primary" accept=".nbt,.litematic,.schem,.schematic" onChoose={read}>
            Choose a file…
          </ChooseFilesButton>
        )}
      </div>
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
