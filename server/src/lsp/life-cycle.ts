/** Refuses what the protocol forbids before `initialize` and after `shutdown`. */
import {
  ErrorCodes,
  Message,
  ResponseError,
  type MessageStrategy,
} from 'vscode-languageserver/node';

/** No handler has this name, so the library hands such a request to `refusal`, and drops a notification. */
const REFUSED = '$/refused';

export class LifeCycle implements MessageStrategy {
  private phase: 'new' | 'running' | 'shut down' = 'new';

  private allows(method: string): boolean {
    if (method === 'exit') return true;
    return this.phase === (method === 'initialize' ? 'new' : 'running');
  }

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (!Message.isRequest(message) && !Message.isNotification(message)) return next(message);
    if (!this.allows(message.method)) return next({ ...message, method: REFUSED } as Message);
    if (message.method === 'initialize') this.phase = 'running';
    if (message.method === 'shutdown') this.phase = 'shut down';
    return next(message);
  };

  /** For a request that no handler takes. */
  refusal(method: string): ResponseError {
    if (method !== REFUSED)
      return new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`);
    if (this.phase === 'new')
      return new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    const state = this.phase === 'running' ? 'already initialized' : 'shut down';
    return new ResponseError(ErrorCodes.InvalidRequest, `The server is ${state}.`);
  }
}
