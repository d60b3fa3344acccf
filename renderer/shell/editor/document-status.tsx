import { Binary, Ellipsis, History, RotateCcw } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { fileMenu } from '#renderer/features/explorer/index.ts';
import { showHistory } from '#renderer/features/history/index.ts';
import { discardEdits, keepMine, save, takeTheirs } from '#renderer/state/documents/disk.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import {
  isReadOnly,
  isSameContent,
  isUnsaved,
  savedTogether,
  useDocuments,
  type TextDocument,
} from '#renderer/state/documents/store.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { closeDialog, Dialog, showDialog } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { Menu, type MenuItem } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Comparison } from '#renderer/views/change-preview.tsx';
import { LayerBanner } from './layer-banner.tsx';

interface Props {
  readonly document: TextDocument;
}

function ConflictChoices({ path }: { readonly path: string }): ReactNode {
  const settle = (choice: (path: string) => Promise<void>) => () => {
    closeDialog();
    reportFailure(choice(path));
  };
  return (
    <>
      <Button onClick={settle(takeTheirs)}>Take theirs</Button>
      <Button onClick={settle(keepMine)}>Keep mine</Button>
    </>
  );
}

/** Follows the disk, since the other program may save again while this is open. */
function CompareDialog({ path }: { readonly path: string }): ReactNode {
  const document = useDocuments(({ documents }) => documents.get(path));
  const theirs = document?.conflict?.theirs;
  const [firstShown] = useState(theirs);
  const isSettled = !document?.conflict;
  useEffect(() => void (isSettled && closeDialog()), [isSettled]);
  return (
    <Dialog
      title={path}
      description="Theirs is on the left, as it is on disk. Yours is on the right."
      widthPixels={960}
      actions={<ConflictChoices path={path} />}
    >
      {!isSameContent(theirs, firstShown) && (
        <Banner severity="warning">
          The other program has {theirs ? 'saved it again. This is its latest version.' : 'now deleted it.'}
        </Banner>
      )}
      <Comparison path={path} before={theirs?.text ?? ''} after={document?.content.text ?? ''} />
    </Dialog>
  );
}

function ConflictBanner({ document: { path, conflict } }: Props): ReactNode {
  const compare = (): void => showDialog(<CompareDialog path={path} />);
  const actions = (
    <>
      {conflict?.theirs && <Button onClick={compare}>Show differences</Button>}
      <ConflictChoices path={path} />
    </>
  );
  return (
    <Banner severity="warning" actions={actions}>
      Another program {conflict?.theirs ? 'changed' : 'deleted'} this file while you had unsaved edits.
    </Banner>
  );
}

export function DocumentBanners({ document }: Props): ReactNode {
  const { path, basePack, conflict, saveFailure } = document;
  if (conflict) return <ConflictBanner document={document} />;
  if (saveFailure === undefined || !isUnsaved(document)) return <LayerBanner address={{ path, basePack }} />;
  return (
    <Banner severity="error" actions={<Button onClick={() => reportFailure(save(path))}>Try again</Button>}>
      {saveFailure} Your edits are kept.
    </Banner>
  );
}

export function DocumentMenu({ document }: Props): ReactNode {
  const { path, content } = document;
  const items: MenuItem[] = fileMenu(document);
  if (!isReadOnly(document))
    items.unshift({ title: 'Local history…', icon: History, run: () => reportFailure(showHistory(path)) });
  if (!isReadOnly(document) && content.encoding !== 'utf-8') {
    const title = `Change the encoding from ${content.encoding} to UTF-8`;
    const run = (): void => reportFailure(applyChange({ title, files: [{ kind: 'encode', path, encoding: 'utf-8' }] }));
    items.unshift({ title, icon: Binary, run });
  }
  if (isUnsaved(document)) {
    const others = savedTogether(new Set([path])).filter((other) => other.path !== path && isUnsaved(other)).length;
    const title = `Discard unsaved edits${others > 0 ? `, here and in ${countOf(others, 'linked file')}` : ''}`;
    items.unshift({ title, icon: RotateCcw, run: () => reportFailure(discardEdits(path)) });
  }
  return (
    <Menu items={items}>
      <IconButton icon={Ellipsis} label="File actions" />
    </Menu>
  );
}
