import { MOUSE, OrthographicCamera, Scene, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { clamp } from '#shared/basics/numbers.ts';
import { pointOf, withCoordinate, type Bounds } from '#shared/world/scene/bounds.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { tokenValue } from '#renderer/ui/theme.ts';
import { FaceMesh } from './face-mesh.ts';
import { listFaces } from './faces.ts';
import { castRay } from './picking.ts';
import type { Hit, Pixel, Plane, Ray, Sight, Surface } from './surface.ts';

/** What fits across the narrower side of the canvas before any zooming. */
const SPAN_BLOCKS = 58;
const CAMERA_DISTANCE = 200;
const FIRST_DIRECTION: Point = [0.36, 0.46, 0.81];

/** The scene in 3D. Places are drawn relative to the picture's middle, so that they stay exact far from 0, 0. */
export class OrbitSurface implements Surface {
  private readonly renderer: WebGLRenderer;
  private readonly camera = new OrthographicCamera(-1, 1, 1, -1, 1, 2 * CAMERA_DISTANCE);
  private readonly controls: OrbitControls;
  private readonly stage = new Scene();
  private readonly solid = new FaceMesh(false);
  private readonly sheer = new FaceMesh(true);
  private size: Pixel = [1, 1];
  private sight: Sight | undefined;
  /** The sight and the open side that the meshes hold. */
  private listed: readonly [Sight, number] | undefined;
  private frame: number | undefined;

  /** Throws where there is no WebGL. */
  constructor(canvas: HTMLCanvasElement, onMoved: () => void) {
    const context = canvas.getContext('webgl2', { antialias: true });
    if (!context) throw new Error('This computer offers no WebGL.');
    this.renderer = new WebGLRenderer({ canvas, context });
    this.stage.add(this.solid.mesh, this.sheer.mesh);
    this.camera.position.set(...FIRST_DIRECTION).multiplyScalar(CAMERA_DISTANCE);
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { minZoom: 0.5, maxZoom: 8, maxPolarAngle: Math.PI / 2, zoomToCursor: true });
    this.controls.addEventListener('change', () => {
      this.camera.updateMatrixWorld();
      this.drawSoon();
      onMoved();
    });
    canvas.addEventListener('webglcontextrestored', () => this.drawSoon());
    this.camera.updateMatrixWorld();
  }

  show(sight: Sight): void {
    this.sight = sight;
    this.drawSoon();
  }

  resize(widthPixels: number, heightPixels: number): void {
    this.size = [widthPixels, heightPixels];
    const scale = SPAN_BLOCKS / 2 / Math.min(widthPixels, heightPixels);
    const [right, top] = [widthPixels * scale, heightPixels * scale];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(widthPixels, heightPixels, false);
    this.drawSoon();
  }

  recentre(zoom: number): void {
    this.camera.zoom = zoom;
    this.camera.updateProjectionMatrix();
    this.camera.position.sub(this.controls.target);
    this.controls.target.set(0, 0, 0);
    this.controls.update();
    this.controls.dispatchEvent({ type: 'change' });
  }

  setLooking(isLooking: boolean): void {
    this.controls.mouseButtons = isLooking
      ? { LEFT: MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN }
      : { MIDDLE: MOUSE.PAN, RIGHT: MOUSE.ROTATE };
  }

  pixelOf(point: Point): Pixel {
    const { x, y } = new Vector3(...pointOf((axis) => point[axis] - this.middle[axis])).project(this.camera);
    return [((x + 1) / 2) * this.size[0], ((1 - y) / 2) * this.size[1]];
  }

  rayAt([x, y]: Pixel): Ray {
    const near = new Vector3((x / this.size[0]) * 2 - 1, 1 - (y / this.size[1]) * 2, -1).unproject(this.camera);
    return { from: pointOf((axis) => near.getComponent(axis) + this.middle[axis]), towards: this.towards };
  }

  pick(pixel: Pixel, seesAir: boolean): Hit | undefined {
    return this.sight && castRay(this.sight.picture, this.cutAway(this.sight), this.rayAt(pixel), seesAir);
  }

  dispose(): void {
    cancelAnimationFrame(this.frame ?? 0);
    for (const part of [this.controls, this.solid, this.sheer, this.renderer]) part.dispose();
    // A page may hold only a few contexts, and the collector is slow to free them.
    this.renderer.forceContextLoss();
  }

  private get middle(): Point {
    return this.sight?.picture.middle ?? [0, 0, 0];
  }

  private get towards(): Point {
    return this.camera.getWorldDirection(new Vector3()).toArray();
  }

  /** The cut takes away whichever side is nearer to the camera. */
  private cutAway({ picture, plane, isCut }: Sight): { bounds: Bounds; cut: Plane | undefined; side: number } {
    const { low, high } = picture.bounds;
    if (!isCut) return { bounds: picture.bounds, cut: undefined, side: -1 };
    const { axis } = plane;
    const at = clamp(plane.at, low[axis], high[axis]);
    return axis === 1 || this.towards[axis] < 0
      ? { bounds: { low, high: withCoordinate(high, axis, at) }, cut: plane, side: 2 * axis + 1 }
      : { bounds: { low: withCoordinate(low, axis, at), high }, cut: plane, side: 2 * axis };
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.sight) this.draw(this.sight);
    });
  }

  private draw(sight: Sight): void {
    const { bounds, side } = this.cutAway(sight);
    if (this.listed?.[0] !== sight || this.listed[1] !== side) {
      listFaces(sight, bounds, side, this.solid.faces, this.sheer.faces);
      this.solid.upload();
      this.sheer.upload();
      this.listed = [sight, side];
    }
    this.renderer.setClearColor(tokenValue('--surface-sunken'));
    this.renderer.render(this.stage, this.camera);
  }
}
