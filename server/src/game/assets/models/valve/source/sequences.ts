/** Lists the sequences of a Source model, with those of the models that it includes, and poses it in one. */
import { attempt, BadFile, damaged, entryOf, Unsupported, type Bytes } from '../../../../bytes';
import type { Companions } from '../../companions';
import { checkFrameCount } from '../../model';
import { IDENTITY, within, type Transform } from '../../transform';
import { firstFrameOf } from './animation';
import { bonesOf } from './bones';

const SEQUENCE_SIZE = 212;
const [IS_ADDED_TO_ANOTHER, IS_ONLY_DECLARED] = [0x4, 0x800];
const MAX_INCLUDES = 64;

export interface Sequence {
  readonly name: string;
  /** The model that holds it, and its offset there. */
  readonly file: Bytes;
  readonly row: number;
}

export interface Sequences {
  readonly list: readonly Sequence[];
  /** Why the first included model that was left out could not be read. */
  readonly gap: BadFile | undefined;
}

const flagsOf = ({ file, row }: Sequence): number => file.i32(row + 12);

function ownSequences(file: Bytes): Sequence[] {
  if (!file.startsWith('IDST')) throw new BadFile('is not a model');
  checkFrameCount(Math.max(1, file.i32(188)));
  return file
    .table(188, SEQUENCE_SIZE)
    .map((row) => ({ name: file.name(row + file.i32(row + 4)), file, row }));
}

const includesOf = (file: Bytes): string[] =>
  file
    .table(336, 8)
    .slice(0, MAX_INCLUDES)
    .map((row) => file.name(row + file.i32(row + 4)));

/** In the order of their numbers. Of two with one name the first stands, unless it only declares the name. */
export function sequencesOf(model: Bytes, files: Companions): Sequences {
  const byName = new Map<string, Sequence>();
  const seen = new Set([files.path.toLowerCase()]);
  let gap: BadFile | undefined;

  function add(file: Bytes): void {
    for (const sequence of ownSequences(file)) {
      const earlier = byName.get(sequence.name.toLowerCase());
      if (!earlier || flagsOf(earlier) & IS_ONLY_DECLARED)
        byName.set(sequence.name.toLowerCase(), sequence);
    }
    for (const path of includesOf(file)) {
      if (seen.has(path.toLowerCase()) || seen.size > MAX_INCLUDES) continue;
      seen.add(path.toLowerCase());
      const outcome = attempt(() => {
        files.use([path], add);
      });
      if (outcome instanceof BadFile) gap ??= outcome;
    }
  }

  add(model);
  checkFrameCount(Math.max(1, byName.size));
  return { list: [...byName.values()], gap };
}

/** A sequence may blend a grid of animations, such as one for each direction of aim. This is the middle one. */
function animationOf({ file, row }: Sequence): number {
  const [width, height] = [file.i32(row + 68), file.i32(row + 72)];
  if (width < 1 || height < 1) throw damaged();
  const cell = ((height - 1) >> 1) * width + ((width - 1) >> 1);
  return file.i16(row + file.i32(row + 60) + cell * 2);
}

/** Where the sequence puts each bone in its parent, by name. Bones to which it gives no weight are left out. */
function movedBones(sequence: Sequence, files: Companions): Map<string, Transform> {
  const { file, row } = sequence;
  const bones = bonesOf(file);
  const frame = firstFrameOf(file, animationOf(sequence), bones, files);
  const weights = row + file.i32(row + 156);
  return new Map(
    bones.flatMap(({ name }, index) =>
      file.f32(weights + index * 4) > 0 ? [[name, entryOf(frame, index)] as const] : [],
    ),
  );
}

/** For each bone, what takes its vertices from the reference pose to the first frame of a sequence. */
export function poseOf(
  model: Bytes,
  { list, gap }: Sequences,
  index: number,
  files: Companions,
): Transform[] {
  const sequence = list[index];
  if (!sequence || flagsOf(sequence) & IS_ONLY_DECLARED)
    throw gap ?? new Unsupported('has no animation to take a pose from');
  if (flagsOf(sequence) & IS_ADDED_TO_ANOTHER)
    throw new Unsupported('has this sequence only to add to another one');
  const moved = movedBones(sequence, files);
  const placed: Transform[] = [];
  return bonesOf(model).map(({ name, parent, rest, fromReference }) => {
    const place = within(placed[parent] ?? IDENTITY, moved.get(name) ?? rest);
    placed.push(place);
    return within(place, fromReference);
  });
}
