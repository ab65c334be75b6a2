/**
 * Writes a small `.rmf` or `.jmf`. A map is `{ world, entities, paths }`, and an entity is
 * `{ classname, keys, flags, origin, brushes, groups }`, where the last two are counts.
 */
import { concat, f32, i32, struct, u8 } from './binary';

/** What a reader must pass over. It is not zero, so that a slip shows. */
const filler = (size) => Buffer.alloc(size, 0x7e);
const times = (count, part) => Buffer.concat(Array(count).fill(part));
const list = (parts) => concat(i32(parts.length), Buffer.concat(parts));
const keyList = (text, keys = {}) =>
  list(Object.entries(keys).map(([key, value]) => concat(text(key), text(String(value)))));

export const RMF_VERSIONS = [0.8, 0.9, 1.4, 1.6, 1.8, 2.2];

export function rmf({ world = {}, entities = [], paths = [] }, version = 2.2) {
  const text = (value) => concat(u8(value.length + 1), value, '\0');
  const name = (value = '') => struct(128, { 0: value });
  const start = (type, children) =>
    concat(
      text(type),
      version < 1 ? concat(i32(8), filler(8)) : filler(4),
      filler(3),
      i32(children),
    );
  const textureName = version < 0.9 ? 16 : version < 1.8 ? 40 : 260;
  const alignment = (version < 2.2 ? 20 : 44) + (version < 1 ? 0 : version < 1.8 ? 4 : 16);
  const face = concat(filler(textureName + alignment), i32(4), filler(7 * 12));
  const brush = concat(start('CMapSolid', 0), list([face, face]));
  const data = ({ classname, flags = 0, keys }) =>
    concat(
      text(classname),
      filler(4),
      i32(flags),
      keyList(text, keys),
      filler(version < 1.6 ? 0 : 12),
    );
  const entity = ({ brushes = 0, groups = 0, origin = [0, 0, 0], ...rest }) =>
    concat(
      times(groups, start('CMapGroup', 1)),
      [start('CMapEntity', brushes), times(brushes, brush), data(rest)],
      [filler(2), f32(origin), filler(4)],
    );
  const node = (one) => concat(f32(one.origin), filler(4), name(one.name), keyList(text, one.keys));
  const path = (one) =>
    concat(name(one.name), name(one.classname), i32(one.direction), list(one.nodes.map(node)));
  return concat(
    [f32(version), 'RMF', version < 1 ? '' : list([filler(140)])],
    [start('CMapWorld', entities.length + 1), brush, Buffer.concat(entities.map(entity))],
    [data({ classname: 'worldspawn', keys: world }), list(paths.map(path))],
  );
}

export function jmf({ world = {}, entities = [], paths = [] }, version = 122) {
  const text = (value?) => (value ? concat(i32(value.length + 1), value, '\0') : i32(-1));
  const face = concat(filler(4), i32(3), filler(148 + 3 * 24));
  const brush = (patches) =>
    concat(i32(patches), filler(16), list([filler(4)]), list([face]), filler(patches * 37_004));
  const entity = ({ classname, keys, origin = [0, 0, 0], brushes = 0, patches = 0 }) =>
    concat(
      [text(classname), f32(origin), filler(16), times(12, text('scale')), text(), filler(80)],
      [keyList(text, keys), list([filler(4)]), list(Array(brushes).fill(brush(patches)))],
    );
  const node = (one) =>
    concat(
      [text(one.name), text(one.fires), f32(one.origin), f32(one.angles ?? [0, 0, 0])],
      [filler(8), keyList(text, one.keys)],
    );
  const path = (one) =>
    concat(
      text(one.classname),
      text(one.name),
      i32(one.direction),
      filler(8),
      list(one.nodes.map(node)),
    );
  return concat(
    ['JHMF', i32(version), list([text('c:/a.map')])],
    times(version < 122 ? 0 : 3, concat(text('a.png'), filler(32))),
    [list([filler(20)]), list([concat(text('Roof'), filler(9))]), filler(24), list([filler(32)])],
    [list(paths.map(path)), entity({ classname: 'worldspawn', keys: world })],
    Buffer.concat(entities.map(entity)),
  );
}
