/** The canvas that shows a model, and the camera that the mouse and the keys move. It draws only on a change. */
import { Sphere, WebGLRenderer, type Object3D } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { EntityGuide } from '../../../../../server/src/protocol/entity';
import { EntityScene, FIRST_VIEW, type Shown } from './entity-scene';
import { ballAround } from './stage';

const TURN = Math.PI / 12;
const ZOOM = 1.2;
const [NEAREST, FARTHEST] = [0.5, 40];
/** A helper is framed with the entity unless it would make the entity this many times smaller. */
const MAX_GUIDE_RATIO = 4;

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

export class Viewer {
  readonly canvas: HTMLCanvasElement;
  private readonly renderer: WebGLRenderer;
  private readonly view = new EntityScene();
  private readonly controls: OrbitControls;
  /** What the Home key goes back to. */
  private readonly framed = new Sphere();
  private last: { readonly name: string; readonly shown: Shown } | undefined;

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
    this.controls = new OrbitControls(this.view.camera, this.canvas);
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
    else this.aim(this.framed, FIRST_VIEW);
  }

  private render(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    const { scene, camera } = this.view;
    camera.aspect = width / height;
    // In a narrow column the width is what limits the picture.
    camera.zoom = Math.min(1, camera.aspect);
    camera.updateProjectionMatrix();
    this.renderer.render(scene, camera);
  }

  /** By default the camera keeps the direction that the user gave it. */
  private aim(
    ball: Sphere,
    from = this.view.camera.position.clone().sub(this.controls.target).normalize(),
  ): void {
    this.view.aim(ball, from);
    Object.assign(this.controls, {
      minDistance: ball.radius * NEAREST,
      maxDistance: ball.radius * FARTHEST,
    });
    this.controls.target.copy(ball.center);
    this.controls.update();
  }

  setModel(object: Object3D): void {
    this.view.setModel(object);
  }

  frameGuide(guide: EntityGuide): void {
    this.aim(ballAround(guide).union(this.framed));
  }

  arrange(name: string, shown: Shown): void {
    const { last } = this;
    this.last = { name, shown };
    const ball = this.view.arrange(shown);
    const limit = ball.radius * MAX_GUIDE_RATIO;
    for (const around of shown.guides.map(ballAround))
      if (around.center.length() + around.radius < limit) ball.union(around);
    // While the frames of one model go by, the camera stays where the user put it.
    const isNewSize = Math.abs(Math.log2(ball.radius / this.framed.radius)) > 0.5;
    if (
      name !== last?.name ||
      shown.model?.asset.path !== last.shown.model?.asset.path ||
      isNewSize
    ) {
      this.framed.copy(ball);
      this.aim(ball, last ? undefined : FIRST_VIEW);
    }
    // A helper whose value was just changed must be seen, however large it is.
    const changed = shown.guides.find(
      ({ helper, value }) =>
        name === last?.name &&
        !last.shown.guides.some((old) => old.helper === helper && old.value === value),
    );
    if (changed) this.frameGuide(changed);
    this.render();
  }
}
