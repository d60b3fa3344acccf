import { useEffect, useState, type ReactNode } from 'react';
import { sizeInWords } from '#shared/basics/words.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { fileNameOf, isImagePath } from '#shared/pack/paths.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { iconOfFile } from '#renderer/ui/icons.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import styles from './editor.module.css';

function Picture({ path, basePack }: FileAddress): ReactNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const loading = invoke('file:read-bytes', { path, basePack }).then((bytes) =>
      URL.createObjectURL(new Blob([bytes.slice()])),
    );
    reportFailure(loading.then(setUrl));
    return () => void loading.then(URL.revokeObjectURL, () => undefined);
  }, [path, basePack]);
  return url && <img className={styles.picture} src={url} alt={fileNameOf(path)} />;
}

/** A file that the studio does not edit. */
export function BinaryFile({ address }: { address: FileAddress }): ReactNode {
  const { path, basePack } = address;
  const file = useAnalysis(({ files }) => files.find((other) => other.path === path && other.basePack === basePack));
  return (
    <EmptyState
      icon={iconOfFile(path)}
      title={fileNameOf(path)}
      actions={file && isImagePath(path) && <Picture {...address} />}
    >
      {file
        ? `${sizeInWords(file.sizeBytes ?? 0)}. It goes into the export as it is.`
        : 'This file is not in the pack.'}
    </EmptyState>
  );
}
