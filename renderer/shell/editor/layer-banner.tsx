import type { ReactNode } from 'react';
import type { FileAddress } from '#shared/pack/location.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import type { LayeredFile } from '#shared/schema/layered-file.ts';
import { isSameValue } from '#shared/text/json/value.ts';
import { fileMenu } from '#renderer/features/explorer/index.ts';
import { copiesOf, isShownMerged, useLayeredFile } from '#renderer/state/documents/layers.ts';
import { keepOnlyChanges, revertFile } from '#renderer/state/documents/patching.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { openFile, useEditorMode } from '#renderer/state/navigation/tabs.ts';
import { hasOwnFile, useAnalysis } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';

// Says how a file relates to its copies in the other packs.

function ReadOnlyBanner({ address }: { address: FileAddress }): ReactNode {
  const analysis = useAnalysis();
  const copies = copiesOf(address, analysis);
  const path = copies?.ownPath ?? gamePathOf(address.path);
  const override = fileMenu(address).find(({ role }) => role === 'override');
  const action = override ? (
    <Button onClick={override.run}>{override.title}</Button>
  ) : (
    hasOwnFile(path, analysis) && <Button onClick={() => openFile({ path })}>Open your copy</Button>
  );
  return (
    <Banner severity="info" actions={action}>
      This file comes from the base pack {address.basePack}, and is read-only{copies && ' as code'}.
    </Banner>
  );
}

function OwnCopyBanner({ file }: { file: LayeredFile }): ReactNode {
  const base = file.bases.at(-1)?.basePack;
  const actions = !isReadOnly({ path: file.path }) && (
    <>
      {file.canShrink && <Button onClick={() => reportFailure(keepOnlyChanges(file))}>Keep only my changes</Button>}
      <Button onClick={() => reportFailure(revertFile(file))}>Revert file</Button>
    </>
  );
  return (
    <Banner severity="info" actions={actions}>
      {file.isWholeCopy ? `Your whole copy replaces the one in ${base}.` : `Your patch over ${base}.`}
      {isSameValue(file.merged, file.inherited) && ' It changes nothing.'}
    </Banner>
  );
}

export function LayerBanner({ address }: { address: FileAddress }): ReactNode {
  const { file, isLoading } = useLayeredFile(address);
  const copies = useAnalysis((analysis) => copiesOf(address, analysis));
  const isCode = useEditorMode(({ mode }) => mode === 'code');
  if (isLoading) return undefined;
  if (address.basePack === undefined) return file && <OwnCopyBanner file={file} />;
  const hasForm = file !== undefined || copies?.isOwnListed === false;
  if (isCode || !hasForm || isReadOnly({ path: address.path })) return <ReadOnlyBanner address={address} />;
  // The pack's own sounds.json holds more than its changes to this one, so it is not reverted whole.
  if (file?.own && isShownMerged({ path: file.path }, copies)) return <OwnCopyBanner file={file} />;
  return <Banner severity="info">From {address.basePack}. What you change here goes into your pack.</Banner>;
}
