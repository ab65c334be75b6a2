/** Makes the three.js object for a model. The panel's policy lets it load nothing but `data:` URLs. */
import {
  AdditiveBlending,
  AnimationMixer,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  Mesh,
  MeshLambertMaterial,
  NearestFilter,
  NormalBlending,
  RepeatWrapping,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  TextureLoader,
  type Material,
  type Object3D,
  type Texture,
} from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import {
  type Preview,
  type PreviewBounds,
  type PreviewMaterial,
  type PreviewMesh,
} from '../../../../../server/src/protocol/preview';

const PLAIN_COLOR = 0xb0b0b0;
const MIN_ALPHA = 0.4;

/** A picture that does not decode gives a plain surface. */
async function textureOf(
  { image }: PreviewMaterial,
  startsAtTop: boolean,
): Promise<Texture | null> {
  const texture =
    image === undefined ? null : await new TextureLoader().loadAsync(image).catch(() => null);
  if (!texture) return null;
  texture.colorSpace = SRGBColorSpace;
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = NearestFilter;
  texture.flipY = !startsAtTop;
  return texture;
}

async function surfaceOf(material: PreviewMaterial, startsAtTop: boolean): Promise<Material> {
  const { color, blend, isOneSided } = material;
  const map = await textureOf(material, startsAtTop);
  const [red = 1, green = 1, blue = 1] = color ?? [];
  return new MeshLambertMaterial({
    map,
    color: map ? 0xffffff : color ? new Color(red, green, blue) : PLAIN_COLOR,
    side: isOneSided ? FrontSide : DoubleSide,
    alphaTest: blend === 'alpha' ? MIN_ALPHA : 0,
    transparent: blend === 'add',
    blending: blend === 'add' ? AdditiveBlending : NormalBlending,
  });
}

function attributeOf(base64: string, size: number): BufferAttribute {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new BufferAttribute(new Float32Array(bytes.buffer), size);
}

async function meshOf({ positions, uvs, material }: PreviewMesh): Promise<Mesh> {
  const geometry = new BufferGeometry()
    .setAttribute('position', attributeOf(positions, 3))
    .setAttribute('uv', attributeOf(uvs, 2));
  geometry.computeVertexNormals();
  return new Mesh(geometry, await surfaceOf(material, true));
}

async function spriteOf(material: PreviewMaterial, { min, max }: PreviewBounds): Promise<Sprite> {
  const [[, left = 0, bottom = 0], [, right = 1, top = 1]] = [min, max];
  const blending = material.blend === 'add' ? AdditiveBlending : NormalBlending;
  const sprite = new Sprite(
    new SpriteMaterial({ map: await textureOf(material, false), blending, depthWrite: false }),
  );
  sprite.scale.set(right - left, top - bottom, 1);
  sprite.center.set(-left / (right - left), -bottom / (top - bottom));
  return sprite;
}

/** Turns a model with y up as TrenchBroom does: its z becomes x, and its y becomes z. */
function standUp(model: Object3D): Group {
  const turned = new Group().add(model);
  turned.rotation.set(Math.PI / 2, Math.PI / 2, 0);
  return turned;
}

async function gltfOf(text: string, frame: number): Promise<Object3D> {
  const { scene, animations } = await new GLTFLoader().parseAsync(text, '');
  const clip = animations[frame];
  if (clip) new AnimationMixer(scene).clipAction(clip).play().getMixer().update(0);
  scene.traverse((part) => {
    // A skinned mesh may be posed outside its bounds.
    part.frustumCulled = false;
    // With nothing around it to mirror, metal would be black.
    for (const material of materialsOf(part)) if ('metalness' in material) material.metalness = 0;
  });
  return standUp(scene);
}

export function materialsOf(part: Object3D): Material[] {
  return 'material' in part ? [part.material as Material | Material[]].flat() : [];
}

async function objOf(
  text: string,
  materials: ReadonlyMap<string, PreviewMaterial>,
): Promise<Object3D> {
  const model = new OBJLoader().parse(text);
  const surfaces = new Map<string, Promise<Material>>();
  const surfaceFor = ({ name }: Material): Promise<Material> => {
    const surface = surfaces.get(name) ?? surfaceOf(materials.get(name) ?? {}, false);
    surfaces.set(name, surface);
    return surface;
  };
  for (const part of model.children) {
    if (!(part instanceof Mesh)) continue;
    const own = await Promise.all(materialsOf(part).map(surfaceFor));
    part.material = own.length === 1 ? own[0] : own;
  }
  return standUp(model);
}

export async function objectOf({ shape, bounds, frame }: Preview): Promise<Object3D> {
  switch (shape.kind) {
    case 'meshes':
      return new Group().add(...(await Promise.all(shape.meshes.map(meshOf))));
    case 'sprite':
      return spriteOf(shape.material, bounds);
    case 'gltf':
      return gltfOf(shape.text, frame);
    case 'obj':
      return objOf(shape.text, new Map(shape.materials));
  }
}
