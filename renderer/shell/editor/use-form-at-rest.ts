import { useEffect, useState } from 'react';
import { keyOf } from '#renderer/state/documents/store.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { isFocusInCode } from '#renderer/state/session/code-focus.ts';

/** From about here, parsing the text for the form at every key slows the typing. */
const LARGE_TEXT_LENGTH = 100_000;
const PAUSE_MS = 500;

/** What the form is to show. Beside the code of a large file, it catches up when the typing pauses or the focus leaves. */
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
    const timer = setTimeout(catchUp, PAUSE_MS);
    addEventListener('focusout', catchUp);
    return () => {
      clearTimeout(timer);
      removeEventListener('focusout', catchUp);
    };
  }, [isBehind, document, reveal]);

  return isBehind ? { ...props, document: shown.document, isBehind } : props;
}
