/** The readers that most runs do not need. They are a bundle of their own, which `load-readers.ts` loads. */
export { gameReaders } from '../game/readers';
export { diagnoseHeader } from '../import/genesis/index';
