/** The skeleton of a Source model. */
import { damaged, type Bytes, type Vector } from '../../../../bytes';
import { fromQuaternion, type Transform } from '../../transform';

const BONE_SIZE = 216;
/** A vertex names its bones in bytes. */
const MAX_BONES = 256;

export interface Bone {
  /** In lower case. The bones of an included model are matched by it. */
  readonly name: string;
  /** An index, or -1. */
  readonly parent: number;
  /** Where it is in its parent when no animation moves it. */
  readonly rest: Transform;
  readonly restAngles: Vector;
  /** What one step of an animation's number stands for. */
  readonly placeSteps: Vector;
  readonly angleSteps: Vector;
  /** From the reference pose, in which the vertices are stored, to the bone's own space. */
  readonly fromReference: Transform;
}

/** Three rows of four numbers. */
function matrixAt(file: Bytes, at: number): Transform {
  const column = (index: number): Vector => {
    const top = at + index * 4;
    return [file.f32(top), file.f32(top + 16), file.f32(top + 32)];
  };
  return [column(0), column(1), column(2), column(3)];
}

export function bonesOf(file: Bytes): Bone[] {
  if (file.i32(156) > MAX_BONES) throw damaged();
  return file.table(156, BONE_SIZE).map((row) => ({
    name: file.name(row + file.i32(row)).toLowerCase(),
    parent: file.i32(row + 4),
    rest: fromQuaternion([...file.vector(row + 44), file.f32(row + 56)], file.vector(row + 32)),
    restAngles: file.vector(row + 60),
    placeSteps: file.vector(row + 72),
    angleSteps: file.vector(row + 84),
    fromReference: matrixAt(file, row + 96),
  }));
}
