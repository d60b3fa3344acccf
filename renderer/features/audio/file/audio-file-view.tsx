import { AudioLines, FileX } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { FileAddress } from '#shared/pack/location.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { useAudioListings } from '../listings.ts';
import { revisionKeyOf, useMeasurements } from '../measurements.ts';
import { RestoreButton } from './edit-bar.tsx';
import { AudioWorkbench } from './workbench.tsx';

export default function AudioFileView({ address }: { address: FileAddress }): ReactNode {
  const [key, name] = [keyOf(address), fileNameOf(address.path)];
  const listings = useAudioListings();
  const wanted = useMemo(() => listings?.filter((listing) => keyOf(listing) === key) ?? [], [listings, key]);
  const [[listing], measurements] = [wanted, useMeasurements(wanted)];
  const measurement = listing && measurements.get(revisionKeyOf(listing));
  const isGone = useAnalysis(({ files, revision }) => revision > 0 && !files.some((file) => keyOf(file) === key));
  if (isGone)
    return (
      <EmptyState icon={FileX} title={name}>
        This file is not in the pack.
      </EmptyState>
    );
  if (!listing || !measurement) return <EmptyState icon={AudioLines} title={`Measuring ${name}…`} />;
  const { outcome, contentHash } = measurement;
  if (!('failure' in outcome))
    return <AudioWorkbench key={listing.revision} listing={listing} facts={outcome} contentHash={contentHash} />;
  return (
    <EmptyState icon={FileX} title={`${name} cannot be read`} actions={<RestoreButton path={address.path} />}>
      {outcome.failure} Import it again from the recording.
    </EmptyState>
  );
}
