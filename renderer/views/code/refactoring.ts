import { COMMANDS } from '#shared/ipc/commands.ts';
import { caret } from '#renderer/state/navigation/place.ts';
import { isMac } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { mirrorBehind } from './mirror.ts';
import type { editor } from './monaco.ts';

const IN_CONTEXT_MENU = ['go-to-definition', 'find-uses', 'rename'] as const;

/** The studio's own commands stand in for Monaco's, since they work across files that no editor has open. */
export function addRefactoring(view: editor.IStandaloneCodeEditor): void {
  caret.offset = () => {
    const position = view.getPosition();
    return position ? mirrorBehind(view.getModel())?.offsetAt(position) : undefined;
  };
  for (const [order, id] of IN_CONTEXT_MENU.entries()) {
    const run = (): void => runCommand(id);
    view.addAction({ id, label: COMMANDS[id].title, contextMenuGroupId: 'navigation', contextMenuOrder: order, run });
  }
  view.onMouseUp(({ event }) => {
    if (event.leftButton && (isMac ? event.metaKey : event.ctrlKey)) runCommand('go-to-definition');
  });
}
