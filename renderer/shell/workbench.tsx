import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Workspace } from '#shared/ipc/workspace.ts';
import { AudioDropZone } from '#renderer/features/audio/index.ts';
import { Dock, useOpenDockPanel } from './dock.tsx';
import { EditorArea } from './editor/editor-area.tsx';
import { Auditions, PreviewPanel } from '#renderer/features/preview/index.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PanelTabs } from '#renderer/ui/panel-tabs.tsx';
import { Divider, Pane, Split } from '#renderer/ui/split.tsx';
import { showSide, useLayout, useSideBesidePicture } from '#renderer/state/navigation/layout.ts';
import { activeTabOf, useTabs } from '#renderer/state/navigation/tabs.ts';
import { useMeets } from '#renderer/state/session/needs.ts';
import { SIDE_PANELS, VIEWS } from './features.ts';
import styles from './shell.module.css';
import { TopBar } from './top-bar.tsx';

/** Such a pane is not laid out or painted again for a change elsewhere. The editor's pop-ups must leave theirs. */
const SEALED = { contain: 'layout paint' };

function Centre(): ReactNode {
  const openPanel = useOpenDockPanel();
  const isDockOpen = openPanel !== undefined;
  return (
    <div className={styles.column}>
      <Split id="centre" orientation="vertical" paneIds={isDockOpen ? ['editor', 'dock'] : ['editor']}>
        <Pane id="editor" minSize={160}>
          <EditorArea />
        </Pane>
        {isDockOpen && <Divider label="Resize the bottom panel" />}
        {isDockOpen && (
          <Pane id="dock" style={SEALED} defaultSize="26%" minSize={openPanel.minHeightPixels ?? 100}>
            <Dock />
          </Pane>
        )}
      </Split>
      {!isDockOpen && (
        <div className={styles.foldedDock}>
          <Dock />
        </div>
      )}
    </div>
  );
}

const MAX_OFFERED_PACKS = 3;

function WrongFolderBanner({ workspace: { name, nearbyPacks } }: { workspace: Workspace }): ReactNode {
  if (nearbyPacks.length === 0) return null;
  const offers = nearbyPacks.slice(0, MAX_OFFERED_PACKS).map((pack) => (
    <Button key={pack.path} onClick={() => reportFailure(invoke('workspace:open-nearby', { path: pack.path }))}>
      Open {pack.name}
    </Button>
  ));
  return (
    <Banner severity="warning" actions={offers}>
      The folder {name} is not a pack itself. A pack's folder is the one with pack.mcmeta or manifest.json in it.
    </Banner>
  );
}

function FormerPackBanner(): ReactNode {
  const decide = (isSamePack: boolean): void => reportFailure(invoke('workspace:decide-former', { isSamePack }));
  const answers = (
    <>
      <Button onClick={() => decide(true)}>It is the same pack</Button>
      <Button onClick={() => decide(false)}>It is a new pack</Button>
    </>
  );
  return (
    <Banner severity="info" actions={answers}>
      This folder has replaced one that you opened before. If it is the same pack, it gets back its unsaved edits,
      history and base packs.
    </Banner>
  );
}

function WorkspaceBanners({ workspace }: { workspace: Workspace }): ReactNode {
  const isJava = useMeets('java-edition');
  const lacksMods = useAnalysis(({ problems }) => problems.some(({ code }) => code === 'missing-mod'));
  const copy = (
    <>
      {isJava && <Button onClick={() => runCommand('new-pack-on-top')}>New pack on top of this…</Button>}
      <Button onClick={() => reportFailure(invoke('workspace:copy-to-folder'))}>Copy to a folder to edit…</Button>
    </>
  );
  const manage = <Button onClick={() => runCommand('base-packs')}>Base packs…</Button>;
  const trouble = workspace.bases.find((base) => base.trouble)?.trouble;
  return (
    <>
      {workspace.isReadOnly && (
        <Banner severity="info" actions={copy}>
          This archive is open read-only. You can look around and listen.
        </Banner>
      )}
      <WrongFolderBanner workspace={workspace} />
      {workspace.hasFormerPack && <FormerPackBanner />}
      {lacksMods && (
        <Banner
          severity="warning"
          actions={<Button onClick={() => runCommand('link-modpack')}>Link a modpack…</Button>}
        >
          This pack is a patch for mods that are not linked.
        </Banner>
      )}
      {trouble && (
        <Banner severity="warning" actions={manage}>
          A base pack is left out. {trouble}
        </Banner>
      )}
    </>
  );
}

const showSideBesidePicture = (isShown: boolean): void => useSideBesidePicture.setState(isShown, true);

function useShowsPicture(): boolean {
  const showsPicture = useTabs((tabs) => {
    const tab = activeTabOf(tabs);
    return tab?.kind === 'view' && VIEWS.some(({ id, isPicture }) => isPicture && id === tab.viewId);
  });
  // The explorer is hidden again each time a picture is shown.
  useEffect(() => showSideBesidePicture(false), [showsPicture]);
  return showsPicture;
}

export function Workbench({ workspace }: { workspace: Workspace }): ReactNode {
  const sideId = useLayout((layout) => layout.sideId);
  const hasScenario = useMeets('scenario');
  const showsPicture = useShowsPicture();
  const hasSide = useSideBesidePicture() || !showsPicture || !hasScenario;
  const paneIds = !hasScenario ? ['side', 'middle'] : hasSide ? undefined : ['middle', 'preview'];
  const fold = (
    <IconButton icon={PanelLeftClose} label="Hide the explorer" onClick={() => showSideBesidePicture(false)} />
  );
  return (
    <div className={styles.column}>
      <TopBar workspace={workspace} />
      <WorkspaceBanners workspace={workspace} />
      <AudioDropZone />
      <div className={styles.panes}>
        {!hasSide && (
          <div className={styles.foldedSide}>
            <IconButton icon={PanelLeftOpen} label="Show the explorer" onClick={() => showSideBesidePicture(true)} />
          </div>
        )}
        <Split id="workbench" orientation="horizontal" paneIds={paneIds}>
          {hasSide && (
            <Pane id="side" style={SEALED} defaultSize={236} minSize={170} groupResizeBehavior="preserve-pixel-size">
              <div className={styles.side}>
                <PanelTabs
                  label="Explorer"
                  panels={SIDE_PANELS}
                  activeId={sideId}
                  onActivate={showSide}
                  tools={showsPicture && fold}
                />
                {!hasScenario && <Auditions />}
              </div>
            </Pane>
          )}
          {hasSide && <Divider label="Resize the explorer" />}
          <Pane id="middle" minSize={400}>
            <Centre />
          </Pane>
          {hasScenario && <Divider label="Resize the preview" />}
          {hasScenario && (
            <Pane id="preview" style={SEALED} defaultSize={304} minSize={270} groupResizeBehavior="preserve-pixel-size">
              <Guard>
                <PreviewPanel />
              </Guard>
            </Pane>
          )}
        </Split>
      </div>
    </div>
  );
}
