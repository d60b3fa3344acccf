import { ImagePlus } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke, listen } from '#renderer/state/session/bridge.ts';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useForm } from '../forms/form-context.tsx';
import { setPackIcon } from './pack-icon.ts';
import styles from './pack.module.css';

/** Undefined while there is no such file. */
function usePictureUrl(path: string, basePack: string | undefined): string | undefined {
  const exists = useAnalysis(({ files }) => files.some((file) => file.path === path && file.basePack === basePack));
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!exists) return undefined;
    // A file that has just gone is simply not shown.
    const load = (): void =>
      void invoke('file:read-bytes', { path, basePack }).then(
        (bytes) => setUrl(URL.createObjectURL(new Blob([bytes.slice()]))),
        () => setUrl(undefined),
      );
    load();
    return listen('files:changed', ({ paths }) => paths.includes(path) && load());
  }, [exists, path, basePack]);
  useEffect(() => () => URL.revokeObjectURL(url ?? ''), [url]);
  return exists ? url : undefined;
}

const withoutColourCodes = (text: string): string => text.replaceAll(/§./g, '');

interface PackListingProps {
  readonly iconPath: string;
  readonly name: string;
  readonly description: string;
}

/** The pack as the game's list shows it. */
export function PackListing({ iconPath, name, description }: PackListingProps): ReactNode {
  const { address, isReadOnly } = useForm();
  const url = usePictureUrl(iconPath, address.basePack);
  return (
    <div role="group" aria-label="In the game's list" className={styles.listing}>
      {url ? <img src={url} alt={iconPath} /> : <span className={styles.noIcon}>No icon</span>}
      <div>
        <strong>{withoutColourCodes(name)}</strong>
        <p>{withoutColourCodes(description)}</p>
      </div>
      {!isReadOnly && (
        <ChooseFilesButton
          icon={ImagePlus}
          accept="image/*"
          onChoose={([picture]) => picture && reportFailure(setPackIcon(iconPath, picture))}
        >
          Choose icon…
        </ChooseFilesButton>
      )}
    </div>
  );
}
