import { unusedName } from '#shared/basics/words.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { OutlineAction } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { nodeAt, textOf } from '#shared/text/json/tree.ts';
import { captionEdits } from './captions.ts';
import { looksLikeGameKey, textsOf } from './languages.ts';

/**
 * Makes the duplicate of the event `original` take a subtitle key of its own, with the same words in each of
 * `languageFiles`. A key of the game stays, since the game has its translations. Other actions are left as they are.
 */
export function withOwnCaption(
  action: OutlineAction,
  { own }: PackStack,
  original: string,
  languageFiles: () => readonly PackFile[],
): OutlineAction {
  if (action.role !== 'duplicate') return action;
  const run: OutlineAction['run'] = (name) => {
    const change = action.run(name);
    const { path = '', jsonPath = [] } = change.reveal ?? {};
    const file = changedStack(new PackStack(own, []), change.files).own.files.get(path);
    const [document, keyPath] = [file && editableJsonOf(file), [...jsonPath, 'subtitle']];
    const key = textOf(nodeAt(document?.root, keyPath));
    if (!document || !key) return change;
    const files = languageFiles();
    const hasText = (tried: string): boolean => files.some((language) => textsOf(language)?.has(tried));
    const isNamedAfterEvent = key.endsWith(`.${original}`);
    if (!hasText(key) && (!isNamedAfterEvent || looksLikeGameKey(key))) return change;
    const wanted = isNamedAfterEvent ? key.slice(0, -original.length) + name : `subtitles.${name}`;
    const newKey = unusedName(wanted, (tried) => tried === key || hasText(tried));
    const copies = files.flatMap((language): FileChange | [] => {
      const words = textsOf(language)?.get(key);
      return words ? { kind: 'edit', path: language.path, edits: captionEdits(language, newKey, words) } : [];
    });
    const rekeying: FileChange = { kind: 'edit', path, edits: setValue(document, keyPath, newKey) };
    return { ...change, files: [...change.files, rekeying, ...copies] };
  };
  return { ...action, run };
}
