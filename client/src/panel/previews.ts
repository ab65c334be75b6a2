/** Asks the server for the model that the panel shows, but only when it is another one. */
import type { Server } from '../server';
import type { Entity, EntityAsset } from '../../../server/src/protocol/entity';
import { type PreviewResult } from '../../../server/src/protocol/preview';

export class Previews {
  /** The skin and frame that the user has stepped to. They hold until the entity asks for others. */
  private stepped: Pick<EntityAsset, 'skin' | 'frame'> | undefined;
  private wanted = '';
  private sent: string | undefined;

  constructor(private readonly server: Server) {}

  step(skin: number, frame: number): void {
    this.stepped = { skin, frame };
  }

  /** For when the files may have changed, or the page has lost what it was sent. */
  forget(): void {
    this.sent = undefined;
  }

  /** Nothing, if the panel has the right one already. */
  async next(entity: Entity | null): Promise<PreviewResult | null | undefined> {
    const { path, skin, frame } = entity?.model?.asset ?? {};
    const wanted = JSON.stringify([entity?.name, path, skin, frame]);
    if (wanted !== this.wanted) this.stepped = undefined;
    this.wanted = wanted;
    const request = entity &&
      path !== undefined && {
        uri: entity.location.uri,
        path,
        skin: skin ?? 0,
        frame: frame ?? 0,
        ...this.stepped,
      };
    const id = JSON.stringify(request);
    if (id === this.sent) return undefined;
    this.sent = id;
    return request ? this.server.tryRequest('fgd/preview', request) : null;
  }
}
