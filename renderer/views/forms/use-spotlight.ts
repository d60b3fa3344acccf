import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { pathId, type JsonPath } from '#shared/text/json/tree.ts';
import { revealRange, useEditorMode, type Reveal } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { tokenValue } from '#renderer/ui/theme.ts';
import type { Spotlight } from './form-context.tsx';
import { isWithin } from './model/slot.ts';
import type { FormFile } from './use-form-file.ts';

const GLOW_MS = 1400;
const CONTROLS = 'input:enabled, [data-control] button:enabled';

/** A chip or a point has no row of its own, so the nearest row above it stands in. */
function rowFor(form: HTMLElement, path: JsonPath): HTMLElement | undefined {
  if (path.length === 0) return undefined;
  return (
    form.querySelector<HTMLElement>(`[data-path="${CSS.escape(pathId(path))}"]`) ?? rowFor(form, path.slice(0, -1))
  );
}

export function illuminate(row: HTMLElement, takesFocus: boolean): void {
  row.scrollIntoView({ block: 'nearest' });
  row.animate({ backgroundColor: [tokenValue('--accent-soft'), tokenValue('--accent-soft'), 'transparent'] }, GLOW_MS);
  if (takesFocus) (row.querySelector<HTMLElement>(CONTROLS) ?? row.querySelector('button'))?.focus();
}

/** Turns requests to reveal a piece of text, and the form's own, into a field that is scrolled to and lit. */
export function useSpotlight(
  { document, reveal }: DocumentViewProps,
  file: FormFile,
  form: RefObject<HTMLElement | null>,
  pageFor: (path: JsonPath) => JsonPath = () => [],
): [Spotlight | undefined, (path: JsonPath) => void] {
  const [spotlight, setSpotlight] = useState<Spotlight & { readonly otherPage?: JsonPath | undefined }>();
  const [seen, setSeen] = useState<Reveal>();
  const hasKeyboard = useEditorMode(({ mode }) => mode === 'form');
  if (reveal !== seen) {
    setSeen(reveal);
    const path = reveal && file.pathOf(document, reveal.start);
    const takesFocus = hasKeyboard && reveal?.takesFocus === true;
    const page = path ? pageFor(path) : [];
    const isHere = path && isWithin(path, file.page) && page.length <= file.page.length;
    setSpotlight(path && { path, takesFocus, otherPage: isHere ? undefined : page });
  }

  const turnTo = useEffectEvent((page: JsonPath, { start, end, takesFocus }: Reveal) => {
    file.open(page);
    revealRange({ path: document.path, basePack: document.basePack, start, end }, { takesFocus });
  });
  useEffect(() => {
    if (spotlight?.otherPage && seen) turnTo(spotlight.otherPage, seen);
  }, [spotlight, seen]);

  useEffect(() => {
    // A frame later, when a picker or a menu that asked for this has let go of the focus.
    const frame = requestAnimationFrame(() => {
      const row = spotlight && form.current && rowFor(form.current, spotlight.path);
      if (row) illuminate(row, spotlight.takesFocus);
    });
    return () => cancelAnimationFrame(frame);
  }, [spotlight, form]);

  return [spotlight, (shown) => setSpotlight({ path: shown, takesFocus: true })];
}
