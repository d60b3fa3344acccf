import { useMemo, useState } from 'react';
import { isSameData } from '#shared/basics/same-data.ts';
import type { Scanning } from '#shared/formats/ambientsounds/scan/rules.ts';
import { traceOf } from '#shared/formats/ambientsounds/scan/trace.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { AXES } from '#shared/world/scene/bounds.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import { useTheme } from '#renderer/ui/theme.ts';
import { Picture, REACH_BLOCKS } from './picture.ts';
import type { Sight } from './surface.ts';
import { useSceneView } from './view-store.ts';

/** How far the listener may stray, as a share of the way to the picture's edge, before the picture follows. */
const STRAY_SHARE = 0.65;

/** What to draw. The picture stays put during a drag, so that nothing slides away under the pointer. */
export function useSight(given: Scene, scanning: Scanning | undefined, isDragging: boolean): Sight {
  const { axis, offsetBlocks, isCut, lastRing, tool, biome, recentrings } = useSceneView();
  const { theme } = useTheme();
  // A slider makes a new scene of the same section, which looks no different.
  const [kept, keep] = useState(given);
  const scene = kept.section === given.section ? kept : given;
  if (scene !== kept) keep(scene);
  const { eyeCell } = scene;
  const [anchor, setAnchor] = useState({ middle: eyeCell, recentrings });
  const { middle } = anchor;
  const hasStrayed = AXES.some((along) => Math.abs(eyeCell[along] - middle[along]) > REACH_BLOCKS[along] * STRAY_SHARE);
  if (anchor.recentrings !== recentrings || (hasStrayed && !isDragging)) setAnchor({ middle: eyeCell, recentrings });

  // Each answer of the engine brings a fresh copy, and only a changed one is worth a new picture.
  const [known, setKnown] = useState(scanning);
  if (!isSameData(known, scanning)) setKnown(scanning);

  const trace = useMemo(() => known && traceOf(known, scene), [known, scene]);
  const picture = useMemo(() => new Picture(scene, middle, trace, lastRing), [scene, middle, trace, lastRing]);
  const at = eyeCell[axis] + offsetBlocks;
  const shownBiome = tool === 'biome' ? withNamespace(biome) : undefined;
  return useMemo(
    () => ({ picture, plane: { axis, at }, isCut, shownBiome, theme }),
    [picture, axis, at, isCut, shownBiome, theme],
  );
}
