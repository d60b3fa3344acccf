import { useMemo, useState } from 'react';
import type { Inspection } from '#shared/formats/ambientsounds/scan/inspection.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { AXES } from '#shared/world/scene/bounds.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import { useTheme } from '../ui/theme.ts';
import { Picture, REACH_BLOCKS } from './picture.ts';
import type { Sight } from './surface.ts';
import { useSceneView } from './view-store.ts';

/** How far the listener may stray, as a share of the way to the picture's edge, before the picture follows. */
const STRAY_SHARE = 0.65;

/** What to draw. The picture stays put during a drag, so that nothing slides away under the pointer. */
export function useSight(scene: Scene, inspection: Inspection | undefined, isDragging: boolean): Sight {
  const { axis, offsetBlocks, isCut, lastRing, tool, biome, recentrings } = useSceneView();
  const { theme } = useTheme();
  const { eyeCell } = scene;
  const [anchor, setAnchor] = useState({ middle: eyeCell, recentrings });
  const { middle } = anchor;
  const hasStrayed = AXES.some((along) => Math.abs(eyeCell[along] - middle[along]) > REACH_BLOCKS[along] * STRAY_SHARE);
  if (anchor.recentrings !== recentrings || (hasStrayed && !isDragging)) setAnchor({ middle: eyeCell, recentrings });

  // A step of the listener changes no block, so it is drawn once, when its scan arrives.
  const [drawn, setDrawn] = useState(scene);
  if (drawn.terrain !== scene.terrain || drawn.section.biomes !== scene.section.biomes) setDrawn(scene);

  const picture = useMemo(
    () => new Picture(drawn, middle, inspection, lastRing),
    [drawn, middle, inspection, lastRing],
  );
  const at = eyeCell[axis] + offsetBlocks;
  const shownBiome = tool === 'biome' ? withNamespace(biome) : undefined;
  return useMemo(
    () => ({ picture, plane: { axis, at }, isCut, shownBiome, theme }),
    [picture, axis, at, isCut, shownBiome, theme],
  );
}
