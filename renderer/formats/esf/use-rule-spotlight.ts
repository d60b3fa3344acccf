import { useEffect, useState, type RefObject } from 'react';
import { ruleLineOf } from '#shared/formats/esf/rule-lines.ts';
import type { PropertyEntry } from '#shared/text/properties/parse.ts';
import { useEditorMode } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { illuminate } from '#renderer/views/forms/use-spotlight.ts';
import { cardIdOf } from './rules-context.ts';

/** A rule to open and bring into view. Each request is a new object. */
export interface RuleSpotlight {
  readonly rule: number;
  readonly key?: string | undefined;
  readonly takesFocus: boolean;
}

/** Follows three kinds of request: a rule opened from the outline, a piece of text to reveal, and the form's own. */
export function useRuleSpotlight(
  { jsonPath, reveal }: DocumentViewProps,
  entries: readonly PropertyEntry[],
  page: RefObject<HTMLElement | null>,
): [RuleSpotlight | undefined, (rule: number, key?: string) => void] {
  const [spotlight, setSpotlight] = useState<RuleSpotlight>();
  const [seen, setSeen] = useState<{ opened: unknown; reveal: unknown }>();
  const hasKeyboard = useEditorMode(({ mode }) => mode === 'form');
  const [opened] = jsonPath;
  if (!seen || seen.opened !== opened || seen.reveal !== reveal) {
    setSeen({ opened, reveal });
    const entry = reveal && reveal !== seen?.reveal ? entries.find(({ end }) => end >= reveal.start) : undefined;
    const rule = entry ? ruleLineOf(entry)?.number : opened;
    const takesFocus = hasKeyboard && entry !== undefined && reveal?.takesFocus === true;
    if (typeof rule === 'number') setSpotlight({ rule, key: entry?.key.text, takesFocus });
  }

  useEffect(() => {
    if (!spotlight) return undefined;
    const rowOf = (id: string): HTMLElement | null | undefined =>
      page.current?.querySelector(`[data-path="${CSS.escape(id)}"]`);
    // A frame later, when a picker or a menu that asked for this has let go of the focus.
    const frame = requestAnimationFrame(() => {
      const row = rowOf(spotlight.key ?? '') ?? rowOf(cardIdOf(spotlight.rule));
      if (row) illuminate(row, spotlight.takesFocus);
    });
    return () => cancelAnimationFrame(frame);
  }, [spotlight, page]);

  return [spotlight, (rule, key) => setSpotlight({ rule, key, takesFocus: true })];
}
