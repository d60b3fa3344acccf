import { clamp } from '#shared/basics/numbers.ts';
import { withCoordinate, type Axis } from '#shared/world/scene/bounds.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { drawLayer, type Layout } from './layer.ts';
import { cellOnPlane, type Hit, type Pixel, type Ray, type Sight, type Surface } from './surface.ts';

const SPAN_BLOCKS = 53;

/** By the slice's axis. */
const LAYOUTS: Readonly<Record<Axis, Layout>> = { 0: [2, 1, -1], 1: [0, 2, 1], 2: [0, 1, -1] };

/** One layer of cells on a plain canvas, which needs no WebGL. */
export class SliceSurface implements Surface {
  private readonly listening = new AbortController();
  private size: Pixel = [1, 1];
  private sight: Sight | undefined;
  private zoom = 1;
  private panBlocks: Pixel = [0, 0];
  private isLooking = true;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onMoved: () => void,
  ) {
    const { signal } = this.listening;
    const zoomBy = ({ deltaY }: WheelEvent): void => this.move(clamp(this.zoom * 0.999 ** deltaY, 0.6, 6));
    const panBy = ({ buttons, movementX, movementY }: PointerEvent): void => {
      if (buttons === 0 || (buttons === 1 && !this.isLooking)) return;
      const [across, down] = this.panBlocks;
      this.move(this.zoom, [across + movementX / this.cellPixels, down + movementY / this.cellPixels]);
    };
    canvas.addEventListener('wheel', zoomBy, { signal, passive: true });
    canvas.addEventListener('pointermove', panBy, { signal });
  }

  show(sight: Sight): void {
    this.sight = sight;
    this.draw();
  }

  resize(widthPixels: number, heightPixels: number): void {
    this.size = [widthPixels, heightPixels];
    Object.assign(this.canvas, { width: widthPixels * devicePixelRatio, height: heightPixels * devicePixelRatio });
    this.draw();
  }

  recentre(zoom: number): void {
    this.move(zoom, [0, 0]);
  }

  setLooking(isLooking: boolean): void {
    this.isLooking = isLooking;
  }

  pixelOf(point: Point): Pixel {
    const { middle, across, down, sign } = this.frame;
    return [
      this.size[0] / 2 + (point[across] - middle[across] - 0.5 + this.panBlocks[0]) * this.cellPixels,
      this.size[1] / 2 + ((point[down] - middle[down] - 0.5) * sign + this.panBlocks[1]) * this.cellPixels,
    ];
  }

  rayAt([x, y]: Pixel): Ray {
    const { middle, axis, across, down, sign } = this.frame;
    const [middleX, middleY] = this.pixelOf(middle);
    const level = withCoordinate(middle, across, middle[across] + (x - middleX) / this.cellPixels);
    const from = withCoordinate(level, down, middle[down] + ((y - middleY) * sign) / this.cellPixels);
    return { from, towards: withCoordinate([0, 0, 0], axis, -1) };
  }

  pick(pixel: Pixel): Hit | undefined {
    if (!this.sight) return undefined;
    const { plane, picture } = this.sight;
    const cell = cellOnPlane(this.rayAt(pixel), plane);
    return cell && picture.indexOf(...cell) >= 0 ? { cell, spot: cell, axis: plane.axis, facing: 1 } : undefined;
  }

  dispose(): void {
    this.listening.abort();
  }

  private get cellPixels(): number {
    return Math.max(3, Math.round((Math.min(...this.size) / SPAN_BLOCKS) * this.zoom));
  }

  private get frame(): { middle: Point; axis: Axis; across: Axis; down: Axis; sign: 1 | -1 } {
    const axis = this.sight?.plane.axis ?? 2;
    const [across, down, sign] = LAYOUTS[axis];
    return { middle: this.sight?.picture.middle ?? [0, 0, 0], axis, across, down, sign };
  }

  private move(zoom: number, panBlocks = this.panBlocks): void {
    this.zoom = zoom;
    this.panBlocks = panBlocks;
    this.draw();
    this.onMoved();
  }

  private draw(): void {
    const context = this.canvas.getContext('2d');
    if (!context || !this.sight) return;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, ...this.size);
    const { across, down, sign } = this.frame;
    const { low, high } = this.sight.picture.bounds;
    const topLeft = sign > 0 ? low : withCoordinate(low, down, high[down] + 1);
    const [left, top] = this.pixelOf(topLeft);
    context.translate(Math.round(left), Math.round(top));
    drawLayer(context, this.sight, [across, down, sign], this.cellPixels);
  }
}
