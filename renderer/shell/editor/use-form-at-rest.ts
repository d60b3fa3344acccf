import { useEffect, useState } from 'react';
import { keyOf } from '#renderer/state/documents/store.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { holdAnalysis } from '#renderer/state/session/analysis.ts';
import { isFocusInCode, LARGE_TEXT_LENGTH, TYPING_PAUSE_MS } from '#renderer/state/session/code-focus.ts';

/**
 * What the form is to show. While the code of a large file is typed in, it and the problems wait until the typing
 * pauses or the focus leaves.
 */
export function useFormAtRest(props: DocumentViewProps): DocumentViewProps {
  const { document, type, reveal } = props;
  const [shown, setShown] = useState({ document, reveal });
  const isChanged = shown.document !== document || shown.reveal !== reveal;
  const isBehind =
    isChanged &&
    shown.reveal === reveal &&
    keyOf(shown.document) === keyOf(document) &&
    type?.language === 'json' &&
    document.content.text.length > LARGE_TEXT_LENGTH &&
    isFocusInCode();
  if (isChanged && !isBehind) setShown({ document, reveal });

  useEffect(() => {
    if (!isBehind) return undefined;
    const catchUp = (): void => setShown({ document, reveal });
    const timer = setTimeout(catchUp, TYPING_PAUSE_MS);
    addEventListener('focusout', catchUp);
    return () => {
      clearTimeout(timer);
      removeEventListener('focusout', catchUp);
    };
  }, [isBehind, document, reveal]);

  useEffect(() => (isBehind ? holdAnalysis() : undefined), [isBehind]);

  return isBehind ? { ...props, document: shown.document } : props;
}
