import { encodingNamed } from '../../server/src/host/code-pages';

/** The bytes of a text in a code page. */
export const saved = (text, label) => Buffer.from(encodingNamed(label).codePage.encode(text));
