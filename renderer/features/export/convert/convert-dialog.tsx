import { useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { ConverterOffer } from '#shared/ipc/convert.ts';
import { isPackageName } from '#shared/tools/convert/provider/java-text.ts';
import { useUnsavedCount } from '#renderer/state/documents/store.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import styles from './convert.module.css';
import { REPORT_VIEW, saveAndConvert, useConversion } from './store.ts';

function showReport(): void {
  closeDialog();
  openView(REPORT_VIEW);
}

export function ConvertDialog({ offers }: { offers: readonly ConverterOffer[] }): ReactNode {
  const unsavedCount = useUnsavedCount();
  const { finished } = useConversion();
  const packVersion = useSession(({ workspace }) => workspace?.targetVersion ?? '');
  const [offer, setOffer] = useState(offers[0]);
  const [chosenRelease, setRelease] = useState(packVersion);
  const [typedPackage, setPackage] = useState('');
  const releases = offer?.options?.includes('minecraft') ? (offer.releases ?? []) : [];
  const release = releases.includes(chosenRelease) ? chosenRelease : releases[0];
  const asksPackage = offer?.options?.includes('package');
  const packageName = (asksPackage && typedPackage.trim()) || undefined;
  const isRefused = packageName !== undefined && !isPackageName(packageName);
  const submit = (): void => {
    if (!offer || isRefused) return;
    closeDialog();
    reportFailure(saveAndConvert(offer, { minecraft: release, package: packageName }));
  };
  return (
    <Dialog
      title="Convert the pack"
      description="Writes a new folder, and reports what was converted exactly, approximately or not at all. This pack stays as it is."
      widthPixels={520}
      onSubmit={submit}
      actions={
        <>
          {finished && (
            <Button look="quiet" onClick={showReport}>
              Last report
            </Button>
          )}
          <SubmitActions disabled={!offer || isRefused}>
            {unsavedCount > 0 ? `Save ${countOf(unsavedCount, 'file')} and convert…` : 'Convert…'}
          </SubmitActions>
        </>
      }
    >
      {!offer && <Banner severity="info">This pack has nothing to convert yet. Add a sound event first.</Banner>}
      <div role="radiogroup" aria-label="Convert to" className={styles.offers}>
        {offers.map((candidate) => (
          <label key={candidate.target}>
            <input type="radio" name="target" checked={candidate === offer} onChange={() => setOffer(candidate)} />
            <strong>{candidate.title}</strong>
            <small>{candidate.description}</small>
          </label>
        ))}
      </div>
      {offer?.caveat && <Banner severity="warning">{offer.caveat}</Banner>}
      {release !== undefined && (
        <DialogRow label="Made for">
          <Select label="Made for" value={release} options={releaseOptionsOf(releases)} onChange={setRelease} />
        </DialogRow>
      )}
      {asksPackage && (
        <DialogRow label="Java package">
          <Input
            aria-label="Java package"
            aria-invalid={isRefused || undefined}
            placeholder="com.example.mymod"
            value={typedPackage}
            onChange={(event) => setPackage(event.target.value)}
          />
        </DialogRow>
      )}
    </Dialog>
  );
}
