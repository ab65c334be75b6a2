/** One entity among its box and its helpers, with a camera and its light. The panel and the thumbnails both draw it. */
import {
  AmbientLight,
  Box3,
  DirectionalLight,
  Group,
  MathUtils,
  PerspectiveCamera,
  Scene,
  Sphere,
  Sprite,
  Vector3,
  type Object3D,
} from 'three';
import type {
  EntityAsset,
  EntityBox,
  EntityGuide,
} from '../../../../../server/src/protocol/entity';
import type { Preview, PreviewBounds } from '../../../../../server/src/protocol/preview';
import { USUAL_BOX } from '../box';
import { box3Of, dispose, guideObject, rotationOf, stageOf } from './stage';

const FIELD_OF_VIEW = 30;
/** An entity faces along x. */
export const FIRST_VIEW = new Vector3(1, -0.65, 0.5).normalize();
/** In radii of what is framed. */
const [NEAR_PLANE, FAR_PLANE] = [0.02, 400];
const ICON_SIDE = 16;
const NO_BOX: PreviewBounds = { min: [0, 0, 0], max: [0, 0, 0] };

interface ShownModel {
  readonly preview: Preview;
  readonly asset: EntityAsset;
}

export interface Shown {
  readonly model: ShownModel | undefined;
  readonly box: EntityBox | undefined;
  readonly guides: readonly EntityGuide[];
}

function scaleOf(
  { preview: { shape, bounds }, asset }: ShownModel,
  box: EntityBox | undefined,
): readonly number[] {
  if (shape.kind !== 'sprite') return asset.scale;
  const longestSide = (of: PreviewBounds): number =>
    Math.max(...box3Of(of).getSize(new Vector3()).toArray());
  const boxSide = (box && longestSide(box)) ?? 0;
  const factor = asset.isIcon
    ? (boxSide > 0 ? boxSide : ICON_SIDE) / longestSide(bounds)
    : (asset.scale[0] ?? 1);
  return [factor, factor, factor];
}

export class EntityScene {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly holder = new Group();
  private stage: Object3D = new Group();

  constructor() {
    const lamp = new DirectionalLight(0xffffff, 2);
    lamp.position.set(0.5, 1, 1);
    this.camera.up.set(0, 0, 1);
    this.scene.add(
      this.holder,
      this.camera.add(lamp, lamp.target),
      new AmbientLight(0xffffff, 2.6),
    );
  }

  /** The scene takes the object over, and frees the one before it. */
  setModel(object: Object3D): void {
    dispose(this.holder);
    this.holder.clear().add(object);
  }

  /** Gives the space that the model then fills. */
  private placeModel(model: ShownModel, box: EntityBox | undefined): Box3 {
    const { holder } = this;
    const { preview, asset } = model;
    holder.scale.fromArray(scaleOf(model, box));
    holder.position.copy(
      box && asset.isIcon ? box3Of(box).getCenter(new Vector3()) : new Vector3(),
    );
    // A sprite always faces the camera.
    holder.rotation.copy(rotationOf(preview.shape.kind === 'sprite' ? [] : asset.angles));
    holder.updateMatrix();
    for (const part of holder.children)
      if (part instanceof Sprite) part.material.color.set(asset.tint ?? 'white');
    return box3Of(preview.bounds).applyMatrix4(holder.matrix);
  }

  /** Gives the ball that holds the model and the box. */
  arrange({ model, box, guides }: Shown): Sphere {
    this.holder.visible = model !== undefined;
    const extent = box3Of(box ?? (model ? NO_BOX : USUAL_BOX)).expandByScalar(0.001);
    if (model) extent.union(this.placeModel(model, box));
    dispose(this.stage);
    this.scene.remove(this.stage).add((this.stage = stageOf(box, extent)));
    for (const guide of guides) this.stage.add(guideObject(guide));
    return extent.getBoundingSphere(new Sphere());
  }

  /** Puts the camera where a ball just fills the picture's height. */
  aim({ center, radius }: Sphere, from: Vector3): void {
    Object.assign(this.camera, { near: radius * NEAR_PLANE, far: radius * FAR_PLANE });
    this.camera.position
      .copy(center)
      .addScaledVector(from, radius / Math.sin(MathUtils.degToRad(FIELD_OF_VIEW / 2)));
    this.camera.lookAt(center);
    this.camera.updateProjectionMatrix();
  }
}
