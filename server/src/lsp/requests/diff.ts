/** Compares an open FGD with another file, or with an earlier version of itself and its includes. */
import { Bundle } from '../../bundle/bundle';
import { missingIncludesOf, whyNotAnFgd } from '../../bundle/caveats';
import { diffLines } from '../../diff/describe';
import { diff, obstacleTo } from '../../diff/index';
import { diffRows } from '../../diff/rows';
import { gameReaders } from '../../game/readers';
import { Workspace } from '../../game/workspace';
import { decode } from '../../host/encoding';
import { folderOf, isNetworkPath, nameOf, resolve } from '../../project/paths';
import type { DiffRequest, DiffResult } from '../../protocol/requests';
import type { Server } from '../server';
import { listingOf } from './listing';

/** A workspace in which some files have their earlier text. */
function earlierWorkspace(server: Server, earlier: NonNullable<DiffRequest['earlier']>): Workspace {
  const workspace = new Workspace(server.host, gameReaders, server.settings.sources);
  workspace.index.roots = server.workspace.index.roots;
  for (const [uri, bytes] of earlier) {
    if (bytes === null) continue;
    const path = server.uris.pathOf(uri);
    const { codePage } = workspace.configs.settingsFor(path);
    const text = decode(Buffer.from(bytes, 'base64'), codePage)?.text;
    if (text !== undefined) workspace.open(path, text);
  }
  return workspace;
}

/** The files of a bundle, and where those that it lacks would be. */
function pathsWantedBy(bundle: Bundle): string[] {
  const lacked = missingIncludesOf(bundle).flatMap(({ path, item: { node } }) => {
    const written = node.kind === 'include' ? node.path?.text : undefined;
    return written === undefined || isNetworkPath(written)
      ? []
      : resolve(folderOf(path) ?? '/', written);
  });
  return [...bundle.load.byPath.keys(), ...lacked];
}

export async function diffFiles(
  server: Server,
  { uri, oldUri, earlier }: DiffRequest,
): Promise<DiffResult> {
  const { workspace, uris } = server;
  await server.gameRead(uri, ['maps']);
  const [oldPath, path] = [uris.pathOf(oldUri), uris.pathOf(uri)];
  const oldWorkspace = earlier ? earlierWorkspace(server, earlier) : workspace;
  const unreadable = oldWorkspace.files.problemWith(oldPath);
  if (unreadable !== undefined) return { problem: `'${nameOf(oldPath)}' ${unreadable}.` };
  const [old, now] = [
    new Bundle(oldWorkspace, { paths: [oldPath] }),
    new Bundle(workspace, { paths: [path] }),
  ];
  const given = new Set(earlier?.map(([one]) => uris.pathOf(one)));
  const needs = earlier
    ? pathsWantedBy(old).filter((one) => !given.has(oldWorkspace.files.disk.identify(one)))
    : [];
  if (needs.length > 0) return { needs: needs.map((one) => uris.of(one)) };
  const otherKind = whyNotAnFgd(old);
  if (otherKind !== undefined) return { problem: `'${nameOf(oldPath)}' ${otherKind}.` };
  const problem = obstacleTo(old, now);
  if (problem !== undefined) return { problem };
  const changes = diff(old, now);
  const game = workspace.games.of(path);
  return listingOf(server, [old, now], {
    title: `Changes in ${nameOf(path)} since ${earlier ? 'its last commit' : nameOf(oldPath)}`,
    language: 'diff',
    rows: diffRows(changes, game, now, earlier ? undefined : old),
    lines: diffLines(changes, game),
  });
}
