/** Runs a task for each trigger, one at a time. Triggers that arrive during a run make one more. */
export function coalesced(task: () => Promise<void>): () => void {
  let state: 'idle' | 'running' | 'again' = 'idle';
  const trigger = (): void => {
    if (state !== 'idle') {
      state = 'again';
      return;
    }
    state = 'running';
    // A turn's delay lets the language client send the edit that caused this first.
    setTimeout(() => {
      void task().finally(() => {
        const again = state === 'again';
        state = 'idle';
        if (again) trigger();
      });
    });
  };
  return trigger;
}
