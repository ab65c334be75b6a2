/** Asks the server for the model that the panel shows, but only when it is another one. */
import type { Entity } from '../../../server/src/protocol/entity';
import type { PreviewPose, PreviewResult } from '../../../server/src/protocol/preview';
import type { Server } from '../server';

export class Previews {
  /** The pose that the user has stepped to. It holds until the entity asks for another. */
  private stepped: PreviewPose | undefined;
  private wanted = '';
  private sent: string | undefined;

  constructor(private readonly server: Server) {}

  step(pose: PreviewPose): void {
    this.stepped = pose;
  }

  /** For when the files may have changed, or the page has lost what it was sent. */
  forget(): void {
    this.sent = undefined;
  }

  /** Nothing, if the panel has the right one already. */
  async next(entity: Entity | null): Promise<PreviewResult | null | undefined> {
    const { path, skin = 0, frame = 0, body, frameName } = entity?.model?.asset ?? {};
    const pose = { skin, frame, body, frameName };
    const wanted = JSON.stringify([entity?.name, path, pose]);
    if (wanted !== this.wanted) this.stepped = undefined;
    this.wanted = wanted;
    const { stepped } = this;
    const request = entity &&
      path !== undefined && { uri: entity.location.uri, path, ...(stepped ?? pose) };
    const id = JSON.stringify(request);
    if (id === this.sent) return undefined;
    this.sent = id;
    const result = request ? await this.server.tryRequest('fgd/preview', request) : null;
    // A body may be empty. The next change then goes back to the entity's own pose.
    if (result && 'problem' in result && this.stepped === stepped) this.stepped = undefined;
    return result;
  }
}
