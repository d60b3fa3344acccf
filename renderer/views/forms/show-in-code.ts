import type { FileAddress } from '#shared/pack/location.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import { revealRange, useEditorMode } from '#renderer/state/navigation/tabs.ts';

export function showInCode({ path, basePack }: FileAddress, { start, end }: TextRange): void {
  useEditorMode.setState({ mode: 'split' });
  revealRange({ path, basePack, start, end });
}
