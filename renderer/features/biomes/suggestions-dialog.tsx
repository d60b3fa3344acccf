import { useEffect, useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Suggestion } from '#shared/tools/biomes/suggest.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { closeDialog, Dialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useSubmission } from '#renderer/ui/submission.ts';
import { assign, pastedIds } from './actions.ts';
import styles from './biomes.module.css';

export function SuggestionsDialog(): ReactNode {
  const [suggestions, setSuggestions] = useState<readonly Suggestion[]>();
  const [refusedIds, setRefusedIds] = useState<readonly string[]>([]);
  useEffect(() => reportFailure(invoke('biomes:suggest', { extraIds: pastedIds() }).then(setSuggestions)), []);
  const accepted = suggestions?.filter(({ biomeId }) => !refusedIds.includes(biomeId)) ?? [];
  const { submit, isBusy, failure } = useSubmission(async () => {
    await assign(accepted.map(({ biomeId, likeId }) => ({ kind: 'like', biomeIds: [biomeId], target: likeId })));
    closeDialog();
  });
  const toggle = (id: string): void =>
    setRefusedIds(refusedIds.includes(id) ? refusedIds.filter((other) => other !== id) : [...refusedIds, id]);
  return (
    <Dialog
      title="Suggested sounds"
      description="For each biome with no sound of its own, the game's biome that is most like it by tags, name and climate."
      widthPixels={720}
      onSubmit={submit}
      actions={
        <SubmitActions disabled={isBusy || accepted.length === 0}>
          Accept {countOf(accepted.length, 'suggestion')}
        </SubmitActions>
      }
    >
      {!suggestions && <p role="status">Trying each biome…</p>}
      {suggestions?.length === 0 && (
        <p role="status">
          No biome of the game would give these a sound. In the Nether and the End, the mod's own engine plays the same
          in every biome.
        </p>
      )}
      <ul className={styles.suggestions}>
        {suggestions?.map(({ biomeId, likeId, reason }) => (
          <li key={biomeId}>
            <label>
              <input type="checkbox" checked={!refusedIds.includes(biomeId)} onChange={() => toggle(biomeId)} />
              <span title={biomeId}>{biomeId}</span>
              <span>
                like <strong>{withoutMinecraft(likeId)}</strong>
              </span>
              <small className={styles.faint} title={reason}>
                {reason}
              </small>
            </label>
          </li>
        ))}
      </ul>
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
