// The page's first frame and a frame while fov moves, as app/bench/window.cpp measures the desktop's.
// With the argument "floor", the same for a bare WebGL page.

import {setTimeout as sleep} from 'node:timers/promises';
import {Lab, launch, pageAddress} from './browser.js';

const FRAMES = 150;
const SIZE = {width: 1600, height: 900};
/** For the browser to finish its own start, which would compete for the cores. */
const SETTLING_MS = 2000;

/** The mean of the frames that follow the pointer along a track. */
function secondsPerFrame(page, track) {
  return page.evaluate(
    async (frames, [left, top, right, bottom]) => {
      const canvas = document.querySelector('canvas');
      const gl = canvas.getContext('webgl2');
      const start = performance.now();
      for (let frame = 0; frame < frames; ++frame) {
        const clientX = left + (0.2 + 0.01 * (1 + (frame % 25))) * (right - left);
        canvas.dispatchEvent(new PointerEvent('pointermove', {clientX, clientY: (top + bottom) / 2, buttons: 1}));
        await new Promise(requestAnimationFrame);
        // WebGL's finish() does not wait, but reading a pixel does.
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      }
      return (performance.now() - start) / 1000 / frames;
    },
    FRAMES, track,
  );
}

/** Both pages set window.frustumLab once they have sent their first frame. That is then waited for. */
async function secondsToStart(browser, address) {
  const {page} = await Lab.open(browser, 'about:blank', SIZE);
  await page.evaluateOnNewDocument(() => {
    window.firstFrameMs = new Promise((resolve) => {
      const set = (value) => {
        const gl = document.querySelector('canvas').getContext('webgl2');
        const pixel = new Uint8Array(4);
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
        resolve(pixel[0] > 0 && performance.now());
        Object.defineProperty(window, 'frustumLab', {value});
      };
      Object.defineProperty(window, 'frustumLab', {set, configurable: true});
    });
  });
  await sleep(SETTLING_MS);
  await page.goto(address);
  const milliseconds = await page.evaluate(() => window.firstFrameMs);
  if (!milliseconds) throw new Error('the first frame is black');
  return milliseconds / 1000;
}

async function floorFrame(browser, address) {
  const {page} = await Lab.open(browser, address, SIZE);
  await sleep(SETTLING_MS);
  return secondsPerFrame(page, [0, 0, SIZE.width, SIZE.height]);
}

async function pageFrame(browser, address) {
  const lab = await Lab.open(browser, address, SIZE);
  await sleep(SETTLING_MS);
  await lab.rest();
  await lab.page.mouse.move(...(await lab.pointIn('fov', 0.2)));
  await lab.page.mouse.down();
  const painted = (await lab.rest()).framesPainted;
  const seconds = await secondsPerFrame(lab.page, await lab.control('fov'));
  if ((await lab.describe()).framesPainted < painted + FRAMES) throw new Error('not every move was painted');
  return seconds;
}

const isFloor = process.argv[2] === 'floor';
const address = isFloor ? new URL('floor.html', import.meta.url).href : pageAddress;

async function report(name, measure, browserArguments) {
  const browser = await launch(browserArguments);
  console.log(name, await measure(browser, address));
  await browser.close();
}

// The start is timed with the usual limit on frames. Without it, the browser's compositor takes a whole core.
await report('start', secondsToStart, []);
await report('frame', isFloor ? floorFrame : pageFrame, ['--disable-frame-rate-limit', '--disable-gpu-vsync']);
