import { useEffect } from 'react';
import type { Offer } from '#shared/tools/separate/separate.ts';
import { withFeet } from '#shared/world/scenario.ts';
import { DEFAULT_LISTENER } from '#shared/world/scene/scene.ts';
import { hasSameBlocks } from '#renderer/state/scenario/scenario-memory.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { markOnMap, pickOnMap, proposeOnMap, type MapMark } from '../world/index.ts';
import { addMark, removeMarks, useMarking } from './store.ts';

// The map shows the marks and the chosen offer for as long as the panel is open.

export function useMarksOnMap(): void {
  const [marks, picking] = [useMarking((marking) => marking.marks), useMarking((marking) => marking.picking)];
  const scene = useScenario(({ scenario }) => scenario.scene);
  useEffect(() => {
    const shown = marks.flatMap(({ id, label, shouldPlay, scenario: { place, scene: own } }): MapMark[] => {
      const feet = place?.feet ?? (own && hasSameBlocks(own, scene) && (own.listener ?? DEFAULT_LISTENER));
      if (!feet) return [];
      const [tone, onClick] = [
        shouldPlay ? 'plays' : 'silent',
        (): void => removeMarks((mark) => mark.id === id),
      ] as const;
      return [{ id, feet, dimension: place?.dimension, tone, label: `Remove the mark at ${label}`, onClick }];
    });
    markOnMap(shown);
    return () => markOnMap([]);
  }, [marks, scene]);
  useEffect(() => {
    if (!picking) return undefined;
    pickOnMap({
      hint: `Click where it should ${picking === 'plays' ? 'play' : 'not play'}. Escape ends the marking.`,
      onPick: (feet) => addMark(picking === 'plays', withFeet(useScenario.getState().scenario, feet)),
      onCancel: () => useMarking.setState({ picking: undefined }),
    });
    return () => pickOnMap(undefined);
  }, [picking]);
}

export function useOfferOnMap(offer: Offer | undefined, subject: string): void {
  useEffect(() => {
    proposeOnMap(offer && { title: offer.words, files: offer.files }, subject);
    return () => proposeOnMap(undefined);
  }, [offer, subject]);
}
