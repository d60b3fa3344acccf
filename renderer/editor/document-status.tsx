import { Binary, Ellipsis, History, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Comparison } from '../documents/change-preview.tsx';
import { adopt, overwrite, save } from '../documents/disk.ts';
import { applyChange } from '../documents/editing.ts';
import { isReadOnly, isUnsaved, type TextDocument } from '../documents/store.ts';
import { fileMenu, overrideFile } from '../explorer/file-actions.tsx';
import { showHistory } from '../history/history-dialog.tsx';
import { hasOwnFile, useAnalysis } from '../session/analysis.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { closeDialog, Dialog, showDialog } from '../ui/dialog.tsx';
import { Banner } from '../ui/feedback.tsx';
import { Menu, type MenuItem } from '../ui/menu.tsx';
import { attempt } from '../ui/notices.ts';
import { openFile } from './tabs.ts';

interface Props {
  readonly document: TextDocument;
}

function ConflictChoices({ document: { path, conflict } }: Props): ReactNode {
  const settle = (choice: () => void) => () => {
    closeDialog();
    choice();
  };
  return (
    <>
      <Button onClick={settle(() => adopt(path, conflict?.theirs, 'Take theirs'))}>Take theirs</Button>
      <Button onClick={settle(() => attempt(overwrite(path)))}>Keep mine</Button>
    </>
  );
}

function ConflictBanner({ document }: Props): ReactNode {
  const { path, content, conflict } = document;
  const compare = (): void =>
    showDialog(
      <Dialog
        title={path}
        description="Theirs is on the left, as it is on disk. Yours is on the right."
        widthPixels={960}
        actions={<ConflictChoices document={document} />}
      >
        <Comparison path={path} before={conflict?.theirs?.text ?? ''} after={content.text} />
      </Dialog>,
    );
  const actions = (
    <>
      {conflict?.theirs && <Button onClick={compare}>Compare</Button>}
      <ConflictChoices document={document} />
    </>
  );
  return (
    <Banner severity="warning" actions={actions}>
      Another program {conflict?.theirs ? 'changed' : 'deleted'} this file while you had unsaved edits.
    </Banner>
  );
}

function BaseBanner({ document }: Props): ReactNode {
  const { path, basePack } = document;
  const hasOwnCopy = useAnalysis((analysis) => hasOwnFile(path, analysis));
  const action = hasOwnCopy ? (
    <Button onClick={() => openFile({ path })}>Open your copy</Button>
  ) : (
    <Button onClick={() => attempt(overrideFile(document))}>Override in this pack</Button>
  );
  return (
    <Banner severity="info" actions={!isReadOnly({ path }) && action}>
      This file comes from the base pack {basePack}, and is read-only.
    </Banner>
  );
}

export function DocumentBanners({ document }: Props): ReactNode {
  const { path, basePack, conflict, saveFailure } = document;
  if (basePack !== undefined) return <BaseBanner document={document} />;
  if (conflict) return <ConflictBanner document={document} />;
  if (saveFailure === undefined || !isUnsaved(document)) return null;
  return (
    <Banner severity="error" actions={<Button onClick={() => attempt(save(path))}>Try again</Button>}>
      {saveFailure} Your edits are kept.
    </Banner>
  );
}

export function DocumentMenu({ document }: Props): ReactNode {
  const { path, content, saved } = document;
  const items: MenuItem[] = fileMenu(document);
  if (!isReadOnly(document))
    items.unshift({ title: 'Local history…', icon: History, run: () => attempt(showHistory(path)) });
  if (!isReadOnly(document) && content.encoding !== 'utf-8') {
    const title = `Change the encoding from ${content.encoding} to UTF-8`;
    const run = (): void => attempt(applyChange({ title, files: [{ kind: 'encode', path, encoding: 'utf-8' }] }));
    items.unshift({ title, icon: Binary, run });
  }
  if (isUnsaved(document)) {
    const title = 'Discard unsaved edits';
    items.unshift({ title, icon: RotateCcw, run: () => adopt(path, document.conflict?.theirs ?? saved, title) });
  }
  return (
    <Menu items={items}>
      <IconButton icon={Ellipsis} label="File actions" />
    </Menu>
  );
}
