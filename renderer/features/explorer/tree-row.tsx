import clsx from 'clsx';
import { ChevronDown, ChevronRight, Ellipsis, Plus } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { trackOf } from '#shared/audio/voice-command.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { worstOf } from '#shared/pack/problem.ts';
import { keyOf, useIsUnsaved } from '#renderer/state/documents/store.ts';
import { shownPlaceIn, standsFor } from '#renderer/state/navigation/shown-node.ts';
import { keepTab, useTabs } from '#renderer/state/navigation/tabs.ts';
import type { TreeNode, TreeRow } from '#renderer/state/navigation/tree-rows.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { SeverityIcon, UnsavedDot } from '#renderer/ui/feedback.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { splitName } from '#renderer/ui/short-name.ts';
import { SoundMark, WhyButton } from '#renderer/views/marks.tsx';
import { TrackMeter } from '#renderer/views/track-meter.tsx';
import styles from './explorer.module.css';

const INDENT_PIXELS = 12;
/** Similar names often differ at the end, so a name that does not fit is cut in the middle. */
const LAST_WORDS_OF_ID = /(?<=^[!-~]{6,}[._/-])[!-~]{1,8}$/;

interface TreeRowViewProps {
  readonly id: string;
  readonly row: TreeRow;
  readonly hasCursor: boolean;
  onPoint(): void;
  onActivate(): void;
  onToggle(): void;
}

function FileMarks({ path }: FileAddress): ReactNode {
  const isUnsaved = useIsUnsaved(path);
  const worst = useAnalysis(({ problems }) => worstOf(problems.filter(({ file }) => file === path)));
  return (
    <>
      {worst && worst !== 'info' && <SeverityIcon severity={worst} />}
      {isUnsaved && <UnsavedDot />}
    </>
  );
}

function RowTools({ node, isShown }: { node: TreeNode; isShown: boolean }): ReactNode {
  const menu = node.menu();
  const [add, secondAdd] = menu.filter(({ role }) => role === 'add');
  return (
    <span className={clsx(styles.tools, isShown && styles.shown)} onClick={(event) => event.stopPropagation()}>
      {node.sound && <WhyButton sound={node.sound} tabIndex={-1} />}
      {add && !secondAdd && <IconButton icon={Plus} label={add.title} tabIndex={-1} onClick={() => add.run()} />}
      {menu.some((item) => item !== add) && (
        <Menu items={menu}>
          <IconButton icon={Ellipsis} label="More" tabIndex={-1} />
        </Menu>
      )}
    </span>
  );
}

/** In a narrow row the path is cut first, and the short name only after that. */
function Label({ text, isHeading }: { text: string; isHeading: boolean }): ReactNode {
  const { path, name } = splitName(text);
  const cutAt = LAST_WORDS_OF_ID.exec(name)?.index ?? name.length;
  return (
    <span className={clsx(styles.label, isHeading && styles.heading)} title={text}>
      {path && <ClippedStart text={path} className={styles.path} />}
      <span>{name.slice(0, cutAt)}</span>
      {name.slice(cutAt)}
    </span>
  );
}

const only =
  (action: () => void) =>
  (event: MouseEvent): void => {
    event.stopPropagation();
    action();
  };

export function TreeRowView({ id, row, hasCursor, onPoint, onActivate, onToggle }: TreeRowViewProps): ReactNode {
  const { node, depth, isOpen } = row;
  const { label, icon: Icon, target, sound, children } = node;
  const isShown = useTabs((tabs) => standsFor(node, shownPlaceIn(tabs)));
  // Each menu listens to every key in the window, so a row has none until it may be needed.
  const [hasMetPointer, setHasMetPointer] = useState(false);
  // Adding is all that can be done with an empty heading, so its button does not wait for the pointer.
  const isBare = children?.length === 0 && !target;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div
      id={id}
      role="treeitem"
      data-node-id={node.id}
      aria-label={label}
      aria-level={depth + 1}
      aria-expanded={children?.length ? isOpen : undefined}
      aria-selected={isShown}
      aria-description={target?.basePack && `From ${target.basePack}`}
      data-mine={node.isMarkedMine || undefined}
      className={clsx(styles.row, hasCursor && styles.cursor, target?.basePack !== undefined && styles.inherited)}
      style={{ paddingLeft: 4 + depth * INDENT_PIXELS }}
      onPointerOver={() => setHasMetPointer(true)}
      onPointerDown={onPoint}
      onClick={onActivate}
      onDoubleClick={() => target && keepTab(keyOf(target))}
    >
      {!node.isOutdented && (
        <span className={styles.chevron} onClick={only(onToggle)}>
          {children?.length ? <Chevron /> : null}
        </span>
      )}
      {Icon && <Icon className={styles.icon} />}
      <Label text={label} isHeading={!Icon} />
      {sound && <TrackMeter track={trackOf(sound.formatId, sound.soundId)} />}
      {sound && <SoundMark {...sound} />}
      {target && target.basePack === undefined && !target.jsonPath?.length && <FileMarks {...target} />}
      {children && !target && !isOpen && !isBare && (
        <span className={styles.count}>{children.length.toLocaleString('en')}</span>
      )}
      {(isBare || hasMetPointer) && <RowTools node={node} isShown={isBare} />}
    </div>
  );
}
