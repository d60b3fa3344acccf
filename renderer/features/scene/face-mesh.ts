import {
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
} from 'three';
import { FACE_LENGTH, FaceList } from './faces.ts';

const vertexShader = `
  attribute vec3 cell;
  attribute vec2 shape;
  attribute vec4 tint;
  varying vec4 faceTint;
  varying vec2 onFace;
  void main() {
    float way = mod(shape.x, 2.0) * 2.0 - 1.0;
    vec3 corner = shape.x < 1.5 ? vec3(way * 0.5, position.y, -way * position.x)
      : shape.x < 3.5 ? vec3(position.x, way * 0.5, -way * position.y)
      : vec3(way * position.x, position.y, way * 0.5);
    faceTint = tint;
    onFace = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(cell + 0.5 + corner * shape.y, 1.0);
  }`;

// A darker rim, so that cells can be counted.
const fragmentShader = `
  varying vec4 faceTint;
  varying vec2 onFace;
  void main() {
    float rim = smoothstep(0.38, 0.5, max(abs(onFace.x), abs(onFace.y)));
    gl_FragColor = vec4(faceTint.rgb * (1.0 - 0.1 * rim), faceTint.a);
  }`;

/** Any number of faces as instances of one square, drawn in one call. */
export class FaceMesh {
  readonly faces = new FaceList();
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>;
  private buffer: InstancedInterleavedBuffer | undefined;

  constructor(isSheer: boolean) {
    const material = new ShaderMaterial({ vertexShader, fragmentShader, transparent: isSheer, depthWrite: !isSheer });
    this.mesh = new Mesh(new InstancedBufferGeometry(), material);
    this.mesh.frustumCulled = false;
  }

  /** Call it after changing `faces`. */
  upload(): void {
    const { values, count } = this.faces;
    if (this.buffer?.array !== values) this.buffer = this.attach(values);
    this.buffer.addUpdateRange(0, count * FACE_LENGTH);
    this.buffer.needsUpdate = true;
    this.mesh.geometry.instanceCount = count;
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }

  private attach(values: Float32Array): InstancedInterleavedBuffer {
    const [square, geometry] = [new PlaneGeometry(), new InstancedBufferGeometry()];
    const buffer = new InstancedInterleavedBuffer(values, FACE_LENGTH);
    geometry.setIndex(square.index);
    geometry.setAttribute('position', square.getAttribute('position'));
    geometry.setAttribute('cell', new InterleavedBufferAttribute(buffer, 3, 0));
    geometry.setAttribute('shape', new InterleavedBufferAttribute(buffer, 2, 3));
    geometry.setAttribute('tint', new InterleavedBufferAttribute(buffer, 4, 5));
    this.mesh.geometry.dispose();
    this.mesh.geometry = geometry;
    return buffer;
  }
}
