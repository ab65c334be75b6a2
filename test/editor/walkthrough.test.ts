import assert from 'node:assert/strict';
import { closeAfterTests, startDriver } from './driver';

describe('the first five minutes', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver();
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  const step = (title) => page.locator('.getting-started-step', { hasText: title });

  const tick = (title) => step(title).locator('.codicon.complete');
  const isNotDone = async (title) => assert.equal(await tick(title).count(), 0);

  /** A step slides in, and then takes the focus from whatever has it. */
  async function opened(title) {
    await page.locator('.getting-started-step:focus', { hasText: title }).waitFor();
    await page.waitForFunction(
      () =>
        document.querySelector('.gettingStartedContainer').getAnimations({ subtree: true })
          .length === 0,
    );
  }

  /** Opens a step, sees that its picture loads and that it is not yet done, and presses its button. */
  async function press(title, button) {
    await step(title).locator('.step-title').click();
    await step(title).and(page.locator('.expanded')).waitFor();
    await opened(title);
    await page.waitForFunction(
      () => document.querySelector('.getting-started-media img')?.naturalWidth > 0,
    );
    await isNotDone(title);
    await step(title).locator('.monaco-button', { hasText: button }).click();
  }

  it('has a page in the Extensions view with no link or picture that could be dead', async () => {
    await page.keyboard.press('Control+Shift+X');
    await page.locator('.extension-list-item', { hasText: 'FGD Tools' }).click();
    await driver.panel.getByText('FGD: Get Started').waitFor();
    assert.equal(await driver.panel.locator('img, a:not([href^="#"])').count(), 0);
  });

  it('opens the walkthrough from that page', async () => {
    await driver.command('FGD: Get Started');
    await opened('Open an FGD');
  });

  it('opens the walkthrough while another is open', async () => {
    await driver.command('View: Close All Editors');
    await driver.command('Welcome: Open Walkthrough...');
    await driver.choice('Learn the Fundamentals').click();
    await opened('Code with extensions');
    await driver.command('FGD: Get Started');
    await opened('Open an FGD');
    await page.keyboard.press('Control+B');
  });

  it('opens the example', async () => {
    await press('Open an FGD', 'Open the Example');
    await page.locator('.squiggly-error').waitFor();
    await driver.lens('Show Entity').first().waitFor();
    await tick('Open an FGD').waitFor();
  });

  it('fixes its mistake', async () => {
    await press('Fix a mistake', 'Show the Fixes');
    // On a busy machine VS Code may still cancel the list, and then a user presses again.
    await page
      .locator('.action-widget')
      .waitFor({ timeout: 15_000 })
      .catch(() => step('Fix a mistake').locator('.monaco-button').click());
    await isNotDone('Fix a mistake');
    await driver.action("Change to 'Named'");
    await tick('Fix a mistake').waitFor();
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it('chooses the level editor', async () => {
    await press('Choose the level editor', 'Choose the Editor');
    await driver.choice('trenchbroom (detected)').click();
    await page.keyboard.press('Enter');
    await driver.choice('This file').waitFor();
    await isNotDone('Choose the level editor');
    await driver.choice('This file').click();
    await tick('Choose the level editor').waitFor();
    await driver.status(/TrenchBroom\s*$/).waitFor();
  });

  it('links the game, and draws a model', async () => {
    await press('Link the game', 'Link the Game');
    await driver.choice('Maps: maps').waitFor();
    await isNotDone('Link the game');
    await page.getByRole('button', { name: 'OK', exact: true }).click();
    await tick('Link the game').waitFor();
    await driver.status('code: 2 files; assets; maps: 1').waitFor();
    await step('Link the game').locator('.monaco-button', { hasText: 'Show an Entity' }).click();
    await driver.panel.locator('h1', { hasText: 'misc_beacon' }).waitFor();
    await driver.panel.locator('#canvas').waitFor();
    await driver.screenshot('walkthrough entity');
    await page.locator('.tab', { hasText: 'Entity:' }).click({ button: 'middle' });
  });

  it('lists a change, and leads to the entity that it hits', async () => {
    await press('See what a change breaks', 'List the Changes');
    await driver.result('"speed" "4"').click();
    await driver.arrivedAt('rock.map', 18);
    await tick('See what a change breaks').waitFor();
    await driver.screenshot('walkthrough changes');
  });

  it("uses the user's own FGD, and shows it beside the tour", async () => {
    await driver.command('File: Save All Files');
    await page.waitForFunction(() => !document.querySelector('.tab.dirty'));
    await driver.command('View: Close All Editors');
    await driver.open('mistakes.fgd');
    await driver.command('FGD: Get Started');
    await driver.inView('Walkthrough: FGD Tools', 'mistakes.fgd');
    await driver.screenshot('walkthrough own file');
  });

  it("finds the user's own FGD behind the tour", async () => {
    await page.locator('.tab.active', { hasText: 'mistakes.fgd' }).click({ button: 'middle' });
    await driver.inView('Walkthrough: FGD Tools');
    await step('Choose the level editor').locator('.step-title').click();
    await step('Choose the level editor').locator('.monaco-button').click();
    await driver.inView('Walkthrough: FGD Tools', 'mistakes.fgd');
  });
});
