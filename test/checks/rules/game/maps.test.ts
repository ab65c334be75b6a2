import assert from 'node:assert/strict';
import { diagnose } from '../../../../server/src/checks/engine/diagnose';
import { expectDiagnostics, fixture } from '../../../support/fixture';
import { entity, mapFixture, vmfEntity, withMaps } from '../../../support/games/maps';

const expect = (fgd, maps, expected?, target = 'hammer4') =>
  expectDiagnostics(withMaps(fgd, maps), expected, target);

describe('map-value', () => {
  it('is reported once, at the base, with a count and a place', () => {
    expect(
      '@BaseClass = Windy [ wind(«integer») ]\n@PointClass base(Windy) = fan []\n@PointClass base(Windy) = vent []',
      { 'a.map': entity('fan', { wind: '0 0 8' }), 'b.map': entity('vent', { wind: '0 8 0' }) },
      [/^warning map-value: .* 2 map entities hold a vector in it, such as '0 0 8' in a.map:3\.$/],
    );
  });

  it('is quiet about decimals, unknown keys, unlisted choices and the variables of an instance', () => {
    expect('@PointClass = fan [ speed(integer) mode(choices) : "Mode" : 0 = [ 0 : "Off" ] ]', {
      'a.map': ['1.5', '', '-2e3', '$speed']
        .map((speed) => entity('fan', { speed, mode: 7, old: 'x', target: 'nobody' }))
        .join(''),
    });
  });

  it('keeps the control characters of a map out of its message', () => {
    const [{ message }] = expect(
      '@PointClass = fan [ speed(«float») ]',
      { 'a.map': entity('fan', { speed: `fast\n\x07${'x'.repeat(999)}` }) },
      [/1 map entity holds text in it/],
    );
    assert.ok(
      message.length < 250 && !message.includes('\n') && !message.includes('\x07'),
      message,
    );
  });

  it('follows the typing as a fresh check would', () => {
    const maps = { 'a.map': entity('fan', { wind: '0 0 8' }) };
    const fgd = (label, key) => `@PointClass = fan : "${label}" [ ${key} ]`;
    const { workspace, path } = mapFixture(fgd('A', 'wind(integer)'), maps);
    const shown = (found) => found.map(({ range, message }) => ({ range, message }));
    const counts = [
      fgd('A', 'wind(integer)'),
      fgd('A fan', 'wind(integer)'),
      fgd('A fan', 'wind(vector)'),
      fgd('A fan', 'gust(float) wind(float)'),
      fgd('A fan', 'gust(float) wind2(float)'),
    ].map((text) => {
      workspace.open(path, `${text}\n`);
      const found = diagnose(workspace, path);
      assert.deepEqual(shown(found), shown(diagnose(mapFixture(text, maps).workspace, path)));
      return found.length;
    });
    assert.deepEqual(counts, [1, 1, 0, 1, 0]);
  });

  it('reads no map unless the game has some', () => {
    const source = `@PointClass = fan [ wind(integer) ]\n//- a.map\n${entity('fan', { wind: 'x' })}`;
    const { workspace, path } = fixture(source, 'hammer4');
    assert.deepEqual(diagnose(workspace, path), []);
  });
});

describe('map-connection', () => {
  const RELAY = '@PointClass = relay [ output OnFire(void) ]\n';
  const firing = (...values) =>
    vmfEntity(
      'relay',
      {},
      values.map((value) => ['OnFire', `${value},,0,-1`]),
    );
  const named = (classname, targetname) => vmfEntity(classname, { targetname });

  it('names a missing input, with a count, a place and the nearest name', () => {
    expect(
      `${RELAY}@PointClass = «door» [ input Open(void) ]`,
      { 'a.vmf': firing('gate,Opne', 'gate,opne', 'gate,OPEN') + named('door', 'gate') },
      [
        /'door' has no input 'Opne', but 2 connections use it, first in a.vmf:6\. Did you mean 'Open'\?$/,
      ],
    );
  });

  it('names a missing output', () => {
    expect('@PointClass = «relay» [ output OnFired(void) ]', { 'a.vmf': firing('nobody,Open') }, [
      /'relay' has no output 'OnFire', but 1 connection uses it/,
    ]);
  });

  it('gives one message for a name that several classes lack', () => {
    expect(
      `${RELAY}@PointClass = «door» []\n@PointClass = lamp []`,
      { 'a.vmf': firing('a,Kill', 'b,Kill') + named('door', 'a') + named('lamp', 'b') },
      [/'door' and 1 other class have no input 'Kill', but 2 connections/],
    );
  });

  it('is quiet when one of the entities with that name takes the input, or is of an unknown class', () => {
    expect(`${RELAY}@PointClass = door [ input Open(void) ]\n@PointClass = lamp []`, {
      'a.vmf':
        firing('a,Open', 'b,Open') +
        named('door', 'a') +
        named('lamp', 'a') +
        named('lamp', 'b') +
        named('other', 'b'),
    });
  });

  it('adds nothing to an undefined base', () => {
    expect('@PointClass base(«Gone») = relay []', { 'a.vmf': firing('!self,Kill') }, [
      /undefined-base/,
    ]);
  });
});
