/** The channel that the language client writes the protocol's messages to. */
import { EventEmitter, LogLevel, workspace, type LogOutputChannel } from 'vscode';

const SETTING = 'fgd.trace.server';

/**
 * The client traces only while its channel is at the level Trace, which an extension cannot set. So
 * it gets a view of the log that is at that level while the setting is on.
 */
export function traceChannel(log: LogOutputChannel): LogOutputChannel {
  const level = (): LogLevel =>
    workspace.getConfiguration().get<string>(SETTING, 'off') === 'off'
      ? LogLevel.Info
      : LogLevel.Trace;
  const changes = new EventEmitter<LogLevel>();
  const listener = workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration(SETTING)) changes.fire(level());
  });
  return {
    ...log,
    get logLevel() {
      return level();
    },
    onDidChangeLogLevel: changes.event,
    trace(message) {
      log.info(message);
    },
    dispose() {
      listener.dispose();
    },
  };
}
