import { useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { biomeIdsIn } from '#shared/tools/biomes/pasted-ids.ts';
import { usePastedBiomes } from './pasted-biomes.ts';
import { closeDialog, Dialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import styles from './biomes.module.css';

export function PasteDialog(): ReactNode {
  const [text, setText] = useState(usePastedBiomes.getState().text);
  const keep = (): void => {
    usePastedBiomes.setState({ text });
    closeDialog();
  };
  return (
    <Dialog
      title="Paste biome ids"
      description="For a mod that you cannot link. Such a biome has no tags, and a mild climate is assumed. The list is the same for all your packs."
      onSubmit={keep}
      actions={<SubmitActions>List {countOf(biomeIdsIn(text).length, 'biome')}</SubmitActions>}
    >
      <textarea
        aria-label="Biome ids"
        className={styles.pasted}
        placeholder={'biomesoplenty:bog\nterralith:moonlight_grove'}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </Dialog>
  );
}
