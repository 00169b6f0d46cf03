// A short run of the page on a rasteriser that shares nothing with Mesa, and in Safari's engine.

import assert from 'node:assert/strict';
import {after, afterEach, before, describe, test} from 'node:test';
import {setTimeout as sleep} from 'node:timers/promises';
import {Lab, desktop, launch, pageAddress, until} from './browser.js';
import {launchWebKit} from './webkit.js';

const ENGINES = {
  SwiftShader: () => launch(['--use-angle=swiftshader', '--enable-unsafe-swiftshader']),
  WebKit: launchWebKit,
};

/** Pane A's count must be within a quarter of what the desktop's real buffer gives. */
async function expectCountAsOnDesktop(lab, ...args) {
  const [, count] = await lab.waitForText(/([\d,]+) pixels fight \S+ with equal depths/);
  const [left, top, right, bottom] = (await lab.control('pane A')).map(Math.round);
  const size = `${right - left}x${bottom - top}`;
  const expected = JSON.parse(desktop('fights', ...args, '--aspect', '3:2', '--size', size, '--no-fixes', '--json')).fighting_pixels;
  assert.ok(Math.abs(Number(count.replaceAll(',', '')) - expected) < expected / 4, `${count}, and not ${expected}`);
}

for (const [name, start] of Object.entries(ENGINES)) {
  describe(name, () => {
    let browser;
    let lab;
    const open = async (link) => (lab = await Lab.open(browser, pageAddress + link));
    before(async () => (browser = await start()));
    afterEach(() => lab.page.close());
    after(() => browser.close());

    test('the signs fight, and a fix is proved', async () => {
      await open('#tab=depth');
      await expectCountAsOnDesktop(lab);
      await lab.waitForText(/0 left Move near/);
    });

    test('reversing a 24-bit buffer does not cure the shore', async () => {
      await open('#tab=depth&scene=shore&reversed=true&clip-depth=zero-to-one');
      await expectCountAsOnDesktop(lab, '--scene', 'shore', '--reversed', '--clip-depth', 'zero-to-one');
      if (name === 'SwiftShader') await lab.waitForText(/24-bit, emulated/);
    });

    test('Copy works while a frame is pending', async () => {
      await open('#animate=fov');
      await lab.click('File', 'File/Copy as link');
      await lab.waitForText(/Copied a link/);
      await sleep(1000);
      assert.doesNotMatch((await lab.describe()).texts, /did not let the page copy/);
    });

    if (name !== 'WebKit') return;
    test('Open asks for a file while a frame is pending', async () => {
      await open('#animate=fov');
      await lab.describe();
      // WebDriver cancels a dialog that opens. One that the browser refuses gives no event at all.
      await lab.page.evaluate(() => {
        HTMLInputElement.prototype.click = function () {
          window.fileInput = this; // Keeps it from being collected.
          this.addEventListener('cancel', () => (window.dialogOpened = true));
          HTMLElement.prototype.click.call(this);
        };
      });
      await lab.click('File', 'File/Open…');
      await until('the dialog', () => lab.page.evaluate(() => window.dialogOpened));
    });
  });
}
