import { MARK } from '#shared/formats/ambientsounds/scan/inspection.ts';
import { clamp } from '#shared/numbers.ts';
import { pointOf, withCoordinate, type Axis } from '#shared/world/scene/bounds.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { Inks, mix, type Rgb } from './inks.ts';
import { cellOnPlane, drawnSizeOf, type Hit, type Pixel, type Ray, type Sight, type Surface } from './surface.ts';

const SPAN_BLOCKS = 53;
const AIR_STRENGTH = 0.42;
const BIOME_TINT = 0.3;

/** By the slice's axis: the axis that runs to the right, the one that runs down, and -1 where that is y, which rises. */
const LAYOUTS: Readonly<Record<Axis, readonly [Axis, Axis, 1 | -1]>> = { 0: [2, 1, -1], 1: [0, 2, 1], 2: [0, 1, -1] };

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

  recentre(): void {
    this.move(this.zoom, [0, 0]);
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

  private get frame(): { middle: Point; axis: Axis; across: Axis; down: Axis; sign: number } {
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
    const { picture, plane } = this.sight;
    const { across, down } = this.frame;
    const { low, high } = picture.bounds;
    const inks = new Inks(picture);
    for (let column = low[across]; column <= high[across]; column++) {
      for (let row = low[down]; row <= high[down]; row++) {
        const cell = pointOf((axis) => (axis === across ? column : axis === down ? row : plane.at));
        this.drawCell(context, this.sight, inks, cell);
      }
    }
  }

  private drawCell(context: CanvasRenderingContext2D, { picture, shownBiome }: Sight, inks: Inks, cell: Point): void {
    const index = picture.indexOf(...cell);
    if (index < 0) return;
    const [x, y] = this.pixelOf(pointOf((axis) => cell[axis] + 0.5));
    const square = (size: number, colour: Rgb): void => {
      const side = Math.max(2, Math.round(this.cellPixels * size) - (this.cellPixels > 5 ? 1 : 0));
      context.fillStyle = `rgb(${colour.join(' ')})`;
      context.fillRect(Math.round(x - side / 2), Math.round(y - side / 2), side, side);
    };
    const marks = picture.marks[index] ?? 0;
    const size = drawnSizeOf(picture.scene.blockAt(...cell));
    const air = mix(inks.background, inks.air(index), marks ? AIR_STRENGTH * inks.airOpacity(index) : 0);
    const ground = size === 1 ? inks.block(index) : air;
    const isInBiome = shownBiome !== undefined && picture.scene.biomeAt(...cell).id === shownBiome;
    square(1, isInBiome ? mix(ground, inks.accent, BIOME_TINT) : ground);
    if (size > 0 && size < 1) square(size, inks.block(index));
    if (marks & MARK.ranOut) square(0.7, inks.ranOut);
    if (marks & MARK.seesSky) square(0.4, inks.sky);
  }
}
