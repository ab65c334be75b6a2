/** The canvas that shows a model, and the camera that the mouse and the keys move. It draws only on a change. */
import {
  AmbientLight,
  DirectionalLight,
  Group,
  MathUtils,
  PerspectiveCamera,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { box3Of, dispose, stageOf } from './stage';
import type { EntityAsset, EntityBox } from '../../../../../server/src/protocol/entity';
import {
  scaledBounds,
  type Preview,
  type PreviewBounds,
} from '../../../../../server/src/protocol/preview';

const FIELD_OF_VIEW = 30;
/** An entity faces along x. */
const FIRST_VIEW = new Vector3(1, -0.65, 0.5).normalize();
const TURN = Math.PI / 12;
const ZOOM = 1.2;
const [NEAREST, FARTHEST] = [0.5, 40];
const ICON_SIDE = 16;

const KEYS: Readonly<Partial<Record<string, (controls: OrbitControls) => void>>> = {
  ArrowLeft: (controls) => {
    controls.rotateLeft(-TURN);
  },
  ArrowRight: (controls) => {
    controls.rotateLeft(TURN);
  },
  ArrowUp: (controls) => {
    controls.rotateUp(-TURN);
  },
  ArrowDown: (controls) => {
    controls.rotateUp(TURN);
  },
  '+': (controls) => {
    controls.dollyIn(1 / ZOOM);
  },
  '=': (controls) => {
    controls.dollyIn(1 / ZOOM);
  },
  '-': (controls) => {
    controls.dollyOut(1 / ZOOM);
  },
};

export interface Shown {
  readonly preview: Preview;
  readonly asset: EntityAsset;
  readonly box: EntityBox | undefined;
}

function scaleOf({ preview: { shape, bounds }, asset, box }: Shown): readonly number[] {
  if (shape.kind !== 'sprite') return asset.scale;
  const longestSide = (of: PreviewBounds): number =>
    Math.max(...box3Of(of).getSize(new Vector3()).toArray());
  const boxSide = (box && longestSide(box)) ?? 0;
  const factor = asset.isIcon
    ? (boxSide > 0 ? boxSide : ICON_SIDE) / longestSide(bounds)
    : (asset.scale[0] ?? 1);
  return [factor, factor, factor];
}

export class Viewer {
  readonly canvas: HTMLCanvasElement;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly controls: OrbitControls;
  private readonly holder = new Group();
  private stage: Object3D = new Group();
  private readonly framed = new Sphere();
  private framedPath = '';

  /** It throws where there is no WebGL. */
  constructor() {
    this.renderer = new WebGLRenderer({ antialias: true, alpha: true });
    this.canvas = this.renderer.domElement;
    Object.assign(this.canvas, {
      id: 'canvas',
      tabIndex: 0,
      role: 'img',
      title: 'Drag or use the arrow keys to turn. Scroll or press + and - to zoom. Home resets.',
    });
    const lamp = new DirectionalLight(0xffffff, 2);
    lamp.position.set(0.5, 1, 1);
    this.camera.up.set(0, 0, 1);
    this.scene.add(
      this.holder,
      this.camera.add(lamp, lamp.target),
      new AmbientLight(0xffffff, 2.6),
    );
    this.controls = new OrbitControls(this.camera, this.canvas);
    this.controls.addEventListener('change', () => {
      this.render();
    });
    this.canvas.addEventListener('keydown', (event) => {
      this.press(event);
    });
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.render();
    });
    new ResizeObserver(() => {
      this.render();
    }).observe(this.canvas);
  }

  private press(event: KeyboardEvent): void {
    const move = KEYS[event.key];
    if (event.ctrlKey || event.metaKey || (!move && event.key !== 'Home')) return;
    event.preventDefault();
    if (move) move(this.controls);
    else this.aim(FIRST_VIEW);
  }

  private render(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.scene, this.camera);
  }

  private aim(from: Vector3): void {
    const { center, radius } = this.framed;
    Object.assign(this.camera, { near: radius / 50, far: radius * FARTHEST * 2 });
    Object.assign(this.controls, { minDistance: radius * NEAREST, maxDistance: radius * FARTHEST });
    this.controls.target.copy(center);
    this.camera.position
      .copy(center)
      .addScaledVector(from, radius / Math.sin(MathUtils.degToRad(FIELD_OF_VIEW / 2)));
    this.controls.update();
  }

  /** The viewer takes the object over, and frees the one before it. */
  setModel(object: Object3D): void {
    dispose(this.holder);
    this.holder.clear().add(object);
  }

  arrange(shown: Shown): void {
    const { preview, asset, box } = shown;
    const scale = scaleOf(shown);
    const extent = box3Of(scaledBounds(preview.bounds, scale));
    const boxCenter = box && asset.isIcon ? box3Of(box).getCenter(new Vector3()) : new Vector3();
    this.holder.scale.fromArray(scale);
    this.holder.position.copy(boxCenter);
    extent
      .translate(boxCenter)
      .union(box3Of(box ?? { min: [0, 0, 0], max: [0, 0, 0] }))
      .expandByScalar(0.001);
    dispose(this.stage);
    this.scene.remove(this.stage).add((this.stage = stageOf(box, extent)));

    // While the frames of one model go by, the camera stays where the user put it.
    const sphere = extent.getBoundingSphere(new Sphere());
    const isNewSize = Math.abs(Math.log2(sphere.radius / this.framed.radius)) > 0.5;
    if (asset.path !== this.framedPath || isNewSize) {
      const from =
        this.framedPath === ''
          ? FIRST_VIEW
          : this.camera.position.clone().sub(this.controls.target).normalize();
      this.framedPath = asset.path;
      this.framed.copy(sphere);
      this.aim(from);
    }
    this.render();
  }
}
