/** Pull diagnostics, and push for the clients without them. */
import { isDeepStrictEqual } from 'node:util';
import {
  DiagnosticTag,
  DocumentDiagnosticReportKind,
  type CancellationToken,
  type Diagnostic as Published,
  type DiagnosticSeverity,
  type DocumentDiagnosticParams,
  type DocumentDiagnosticReport,
} from 'vscode-languageserver/node';
import { diagnoseConfig } from '../checks/check-config';
import { diagnose } from '../checks/engine/diagnose';
import type { Diagnostic } from '../checks/diagnostic';
import { SEVERITIES } from '../project/settings/settings';
import { unlessCancelled } from './background';
import { explanationOf } from './explanations';
import type { Server } from './server';

export function toProtocol(
  server: Server,
  { range, severity, code, fades, message, related }: Diagnostic,
): Published {
  return {
    range,
    severity: (SEVERITIES.indexOf(severity) + 1) as DiagnosticSeverity,
    code,
    codeDescription: explanationOf(server, code),
    source: 'fgd',
    tags: fades ? [DiagnosticTag.Unnecessary] : undefined,
    message,
    relatedInformation:
      related.length > 0
        ? related.map((note) => ({ location: server.uris.location(note), message: note.message }))
        : undefined,
  };
}

export class Diagnostics {
  readonly versions = new Map<string, number>();
  readonly pulls: boolean;
  /** It could pull, but cannot be told when to, and would keep what an include has outdated. */
  readonly mustNotPull: boolean;
  /** The files that changed themselves. They are published first, and even if nothing is new. */
  private readonly touched = new Set<string>();
  private readonly published = new Map<string, Published[]>();
  private configs = new Set<string>();
  private generation = 0;

  constructor(private readonly server: Server) {
    const { textDocument, workspace } = server.capabilities;
    const canPull = textDocument?.diagnostic !== undefined;
    this.pulls = canPull && workspace?.diagnostics?.refreshSupport === true;
    this.mustNotPull = canPull && !this.pulls;
  }

  private compute(path: string): Published[] {
    try {
      return diagnose(this.server.workspace, path).map((diagnostic) =>
        toProtocol(this.server, diagnostic),
      );
    } catch (error) {
      this.server.log(`Checking ${path} failed`, error);
      return [];
    }
  }

  /** What the file lacks may be in a part of the workspace that is not indexed yet. */
  private mustWait(path: string): boolean {
    const { workspace } = this.server;
    return workspace.files.get(path) !== undefined && workspace.waitsForIndex(path);
  }

  async pull(
    { textDocument }: DocumentDiagnosticParams,
    token: CancellationToken,
  ): Promise<DocumentDiagnosticReport> {
    const path = this.server.uris.pathOf(textDocument.uri);
    await this.server.settings.ready;
    if (this.mustWait(path)) await unlessCancelled(this.server.indexer.done, token);
    return { kind: DocumentDiagnosticReportKind.Full, items: this.compute(path) };
  }

  private send(path: string, diagnostics: Published[]): void {
    const isNews =
      this.touched.delete(path) || !isDeepStrictEqual(this.published.get(path), diagnostics);
    if (!isNews) return;
    this.published.set(path, diagnostics);
    void this.server.connection.sendDiagnostics({
      uri: this.server.uris.of(path),
      version: this.versions.get(path),
      diagnostics,
    });
  }

  /** No client pulls for a JSON file, so these are always pushed. */
  private sendConfigs(): void {
    const { workspace } = this.server;
    const current = new Set(
      workspace.files.openPaths().flatMap((path) => workspace.configs.nearest(path) ?? []),
    );
    const faulty = new Map(
      [...current]
        .map((config) => [config.path, diagnoseConfig(workspace, config)] as const)
        .filter(([, found]) => found.length > 0),
    );
    for (const path of new Set([...this.configs, ...faulty.keys()])) {
      this.send(
        path,
        faulty.get(path)?.map((diagnostic) => toProtocol(this.server, diagnostic)) ?? [],
      );
    }
    this.configs = new Set(faulty.keys());
  }

  private async publish(generation: number): Promise<void> {
    // The connection hands over one message in each turn of the event loop. Two turns with none
    // mean that no edit is waiting.
    const isLatest = async (): Promise<boolean> => {
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
      return generation === this.generation;
    };
    await this.server.settings.ready;
    for (const path of this.pulls ? [] : new Set([...this.touched, ...this.versions.keys()])) {
      if (!(await isLatest())) return;
      if (!this.mustWait(path)) this.send(path, this.compute(path));
    }
    if (await isLatest()) this.sendConfigs();
  }

  schedule(changed?: string): void {
    if (changed !== undefined && !this.pulls) this.touched.add(changed);
    this.publish(++this.generation).catch((error: unknown) => {
      this.server.log('Publishing diagnostics failed', error);
    });
  }

  close(path: string): void {
    this.versions.delete(path);
    this.touched.delete(path);
    if (!this.pulls) this.send(path, []);
    this.published.delete(path);
  }
}
