/**
 * Follows what the window asks of the extension host. A list of suggestions that does not open
 * leaves no trace on the page, so only this can tell that it is not still on its way.
 */
import { until } from './until';

/** A message of VS Code's socket: a header that ends with the length, and then the body. */
const HEADER = { size: 13, lengthAt: 9, regular: 1 };
/** A body: its type, the request's number, and in a request the method's name after its length. */
const BODY = { numberAt: 1, nameLengthAt: 6, nameAt: 7 };
const isRequest = (type) => type >= 1 && type <= 4;
const isReply = (type) => type >= 7 && type <= 12;
/** What typing causes. A command may wait for the user, so it does not count. */
const ABOUT_TEXT = /^\$(?:acceptModelChanged|provideCompletionItems|provideCodeActions)$/;

/** A frame may hold several messages, or part of one. */
function messageReader(onBody) {
  let bytes = Buffer.alloc(0);
  return ({ payload }) => {
    bytes = Buffer.concat([bytes, Buffer.from(payload)]);
    while (bytes.length >= HEADER.size) {
      const end = HEADER.size + bytes.readUInt32BE(HEADER.lengthAt);
      if (bytes.length < end) return;
      if (bytes[0] === HEADER.regular && end >= HEADER.size + BODY.numberAt + 4)
        onBody(bytes.subarray(HEADER.size, end));
      bytes = bytes.subarray(end);
    }
  };
}

/** Gives a function that waits until the extension has answered all that the typing so far has caused. */
export function followHost(page) {
  const unanswered = new Set<{ socket; number }>();
  let hasSeenRequest = false;
  page.on('load', () => unanswered.clear());
  page.on('websocket', (socket) => {
    const sent = (body) => {
      const name = body.toString('latin1', BODY.nameAt, BODY.nameAt + body[BODY.nameLengthAt]);
      if (!isRequest(body[0]) || !ABOUT_TEXT.test(name)) return;
      hasSeenRequest = true;
      unanswered.add({ socket, number: body.readUInt32BE(BODY.numberAt) });
    };
    const received = (body) => {
      for (const request of isReply(body[0]) ? unanswered : [])
        if (request.socket === socket && request.number === body.readUInt32BE(BODY.numberAt))
          unanswered.delete(request);
    };
    socket.on('framesent', messageReader(sent));
    socket.on('framereceived', messageReader(received));
  });
  const nextFrame = () =>
    page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  return async () => {
    await until(
      () => nextFrame().then(() => unanswered.size),
      (count) => hasSeenRequest && count === 0,
    );
    await nextFrame();
  };
}
