/** The measures over standard input and output, each from the message to its answer. */
import { connect } from '../support/client';
import { placesIn } from './inputs';
import { ms, row, sideBySide } from './measure';

export const published = (client, name, version) =>
  client.diagnostics(name, (message) => message.version === version);

/** Types a character, and takes it out again the next time. */
export function typing(client, name, position, text = 'x') {
  let typed = false;
  return () => {
    typed = !typed;
    return published(
      client,
      name,
      client.change(
        name,
        position,
        { ...position, character: position.character + (typed ? 0 : 1) },
        typed ? text : '',
      ),
    );
  };
}

export async function editing(command, emptyFolder, texts) {
  const places = placesIn(texts[0]);
  const opening = (text) => async () => {
    const client = await connect(command, emptyFolder);
    const start = performance.now();
    await published(client, 'a.fgd', client.open('a.fgd', text));
    const elapsed = performance.now() - start;
    await client.stop();
    return { elapsed };
  };
  const [open] = await sideBySide(5, [opening(texts[1])], 0);
  const clients = await Promise.all(texts.map(() => connect(command, emptyFolder)));
  for (const [index, client] of clients.entries())
    await published(client, 'a.fgd', client.open('a.fgd', texts[index]));

  const [small, large] = await sideBySide(
    100,
    clients.map((client) => typing(client, 'a.fgd', places.description)),
    50,
  );
  row(
    'Keystroke at 10x, against opening that file',
    large / open,
    'at most 0.1x',
    `${ms(large)} and ${ms(open)}`,
  );
  row('Keystroke, 10x against 1x', large / small, 'at most 4x', `${ms(large)} and ${ms(small)}`);
  for (const [method, position] of [
    ['hover', places.baseUse],
    ['completion', places.type],
    ['definition', places.baseUse],
  ]) {
    const [less, more] = await sideBySide(
      200,
      clients.map((client) => () => client.ask(method, 'a.fgd', { position })),
    );
    row(
      `${method[0].toUpperCase()}${method.slice(1)}, 10x against 1x`,
      more / less,
      'at most 2x',
      `${ms(more)} and ${ms(less)}`,
    );
  }
  for (const [what, position, text, goal = ''] of [
    ['that adds or clears a syntax error', places.type, ')', 'at most 4x'],
    ['that breaks or repairs the name of a base', places.baseUse, 'x', 'at most 4x'],
    [`in a base that ${places.baseUsers} classes name`, places.base],
    ['in a class name', places.name],
    ['that opens a quote near the top', places.top, '"'],
  ]) {
    const [less, more] = await sideBySide(
      100,
      clients.map((client) => typing(client, 'a.fgd', position, text)),
      50,
    );
    row(`Keystroke ${what}, 10x against 1x`, more / less, goal, `${ms(more)} and ${ms(less)}`);
  }

  const [client, other] = clients;
  const users = Array.from({ length: 20 }, (_, index) => `user${index}.fgd`);
  const user = `@include "a.fgd"\n@PointClass base(${places.baseName}) = user []\n`;
  for (const name of users) await published(client, name, client.open(name, user));
  const type = typing(client, 'a.fgd', places.base);
  const [all] = await sideBySide(
    20,
    [() => type().then(() => Promise.all(users.map((name) => client.ask('diagnostic', name))))],
    10,
  );
  row(
    `Keystroke in that base at 1x, until ${users.length} open includers are checked`,
    all / small,
    '',
    `${ms(all)}, against a plain keystroke`,
  );
  await Promise.all([client.stop(), other.stop()]);
}

export async function firstHover(command, folders, name, text) {
  const hoverIn = (folder) => async () => {
    const client = await connect(command, folder);
    const start = performance.now();
    client.open(name, text);
    await client.ask('hover', name, { position: { line: 0, character: 3 } });
    const elapsed = performance.now() - start;
    await client.stop();
    return { elapsed };
  };
  const [full, empty] = await sideBySide(7, folders.map(hoverIn), 0);
  row(
    'First hover in a large folder, against an empty one',
    full / empty,
    '',
    `${ms(full)} and ${ms(empty)}`,
  );
}

/** The lenses are asked for with each keystroke, which is more often than VS Code does. */
export async function typingWithLenses(command, folder, text) {
  const { description } = placesIn(text);
  const clients = await Promise.all([0, 1].map(() => connect(command, folder)));
  for (const client of clients) await published(client, 'a.fgd', client.open('a.fgd', text));
  const [type, typeAlone] = clients.map((client) => typing(client, 'a.fgd', description));
  let lenses;
  const typeAndAsk = () => {
    const diagnostics = type();
    lenses = clients[0].ask('codeLens', 'a.fgd').catch(() => []);
    return diagnostics;
  };
  const [shown, hidden] = await sideBySide(300, [typeAndAsk, typeAlone], 50);
  row(
    'Keystroke with code lenses, against none',
    shown / hidden,
    'at most 1.2x',
    `${ms(shown)} and ${ms(hidden)}, with ${(await lenses).length} lenses`,
  );
  await Promise.all(clients.map((client) => client.stop()));
}
