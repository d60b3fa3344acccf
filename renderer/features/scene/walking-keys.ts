import { pointOf } from '#shared/world/scene/bounds.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { Pixel, Surface } from './surface.ts';

const LEVEL_STEPS: readonly Point[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 0, 1],
  [0, 0, -1],
];
const UP: Point = [0, 1, 0];
const DOWN: Point = [0, -1, 0];

/** By a key's place, as the game does it, so that other layouts work too. */
const HEADINGS: readonly (readonly [codes: readonly string[], onScreen: Pixel])[] = [
  [
    ['ArrowRight', 'KeyD'],
    [1, 0],
  ],
  [
    ['ArrowLeft', 'KeyA'],
    [-1, 0],
  ],
  [
    ['ArrowUp', 'KeyW'],
    [0, -1],
  ],
  [
    ['ArrowDown', 'KeyS'],
    [0, 1],
  ],
];

/** The step that looks most like the key's direction from where the view is now. */
export function stepFor(code: string, surface: Pick<Surface, 'pixelOf'>, from: Point): Point | undefined {
  if (code === 'KeyE' || code === 'PageUp') return UP;
  if (code === 'KeyQ' || code === 'PageDown') return DOWN;
  const heading = HEADINGS.find(([codes]) => codes.includes(code))?.[1];
  if (!heading) return undefined;
  const [fromX, fromY] = surface.pixelOf(from);
  const gainOf = (step: Point): number => {
    const [x, y] = surface.pixelOf(pointOf((axis) => from[axis] + step[axis]));
    return (x - fromX) * heading[0] + (y - fromY) * heading[1];
  };
  const best = LEVEL_STEPS.reduce((leader, step) => (gainOf(step) > gainOf(leader) ? step : leader));
  // Seen from the side, no level step goes up the screen.
  if (gainOf(best) > 0.01) return best;
  return heading[1] < 0 ? UP : DOWN;
}
