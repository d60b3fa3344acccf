import { useEffect, useLayoutEffect, useReducer, useState } from 'react';
import { notify } from '#renderer/ui/notices.ts';
import { SliceSurface } from './slice-surface.ts';
import type { Sight, Surface } from './surface.ts';
import { setView, useSceneView, type SceneView } from './view-store.ts';

async function surfaceOn(canvas: HTMLCanvasElement, mode: SceneView['mode'], onMoved: () => void): Promise<Surface> {
  if (mode === 'slice') return new SliceSurface(canvas, onMoved);
  const { OrbitSurface } = await import('./orbit-surface.ts');
  return new OrbitSurface(canvas, onMoved);
}

/** Keeps the chosen kind of view on a canvas. The caller renders again whenever places move on the screen. */
export function useSurface(canvas: HTMLCanvasElement | null, sight: Sight): Surface | undefined {
  const { mode, tool, homeZoom, recentrings } = useSceneView();
  const [surface, setSurface] = useState<Surface>();
  const [, onMoved] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    if (!canvas || canvas.dataset.mode !== mode) return undefined;
    let isWanted = true;
    let close: (() => void) | undefined;
    const open = (made: Surface): void => {
      const sizes = new ResizeObserver(() => {
        made.resize(Math.max(1, canvas.clientWidth), Math.max(1, canvas.clientHeight));
        setSurface(made);
        onMoved();
      });
      close = () => {
        sizes.disconnect();
        made.dispose();
        setSurface(undefined);
      };
      if (isWanted) sizes.observe(canvas);
      else made.dispose();
    };
    surfaceOn(canvas, mode, onMoved).then(open, () => {
      notify({ severity: 'info', message: 'This computer cannot draw in 3D, so the scene is shown as a slice.' });
      setView({ mode: 'slice' });
    });
    return () => {
      isWanted = false;
      close?.();
    };
  }, [canvas, mode]);

  useLayoutEffect(() => {
    surface?.show(sight);
    onMoved();
  }, [surface, sight]);
  useEffect(() => surface?.setLooking(tool === 'look'), [surface, tool]);
  useEffect(() => surface?.recentre(homeZoom), [surface, homeZoom, recentrings]);
  return surface;
}
