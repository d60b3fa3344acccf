import { LARGE_TEXT_LENGTH, TYPING_PAUSE_MS } from '#renderer/state/session/code-focus.ts';
import { LANGUAGE_IDS } from '../languages.ts';
import { languages } from '../monaco.ts';

/**
 * Monaco works out all folds again soon after every key. In a large file this makes it wait for a pause in the typing.
 * With no answer it then folds by indentation, as it does without a provider.
 */
export function provideFolding(): void {
  languages.registerFoldingRangeProvider(LANGUAGE_IDS, {
    provideFoldingRanges(model, _context, token) {
      if (model.getValueLength() <= LARGE_TEXT_LENGTH) return undefined;
      return new Promise<undefined>((resolve) => {
        const timer = setTimeout(resolve, TYPING_PAUSE_MS);
        // Any answer to a cancelled request would start the work all the same.
        token.onCancellationRequested(() => clearTimeout(timer));
      });
    },
  });
}
