import assert from 'node:assert/strict';
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:http';
import path from 'node:path';
import {after, afterEach, before, test} from 'node:test';
import {setTimeout as sleep} from 'node:timers/promises';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {PNG} from 'pngjs';
import {Lab, desktop, difference, downloaded, isFirefox, launch, pageAddress, scratch, until} from './browser.js';

const CAPTION = '</script><img src=x onerror="window.broken=1"> <!-- é';
const chromiumOnly = {skip: isFirefox && 'it takes a command that only Chromium offers'};
let browser;
let opened = [];

async function open(address, viewport) {
  const lab = await Lab.open(browser, address.startsWith('#') ? pageAddress + address : address, viewport);
  opened.push(lab);
  return lab;
}

function write(name, text) {
  writeFileSync(path.join(scratch, name), text);
  return path.join(scratch, name);
}

/** A poster 0.2 mm in front of a wall of `tiles` × `tiles` squares. */
function writeWall(name, tiles = 1) {
  const lines = ['o poster', 'v 1 1 0.0002', 'v 3 1 0.0002', 'v 3 2 0.0002', 'v 1 2 0.0002', 'f 1 2 3 4', 'o wall'];
  for (let j = 0; j <= tiles; ++j) for (let i = 0; i <= tiles; ++i) lines.push(`v ${(4 * i) / tiles} ${(3 * j) / tiles} 0`);
  for (let j = 0; j < tiles; ++j)
    for (let a = 5 + j * (tiles + 1), end = a + tiles; a < end; ++a) lines.push(`f ${a} ${a + 1} ${a + tiles + 2} ${a + tiles + 1}`);
  return write(name, lines.join('\n'));
}

/** What the page has copied, as another program would get it. */
async function pasteElsewhere() {
  const other = await open('data:text/html,<textarea></textarea>');
  await other.page.click('textarea');
  await other.withControl('v');
  return until('the paste', () => other.page.$eval('textarea', (field) => field.value));
}

async function expectDesktopsCount(lab, pane, ...args) {
  const [left, top, right, bottom] = (await lab.rest()).controls[pane].map(Math.round);
  const size = `${right - left}x${bottom - top}`;
  const count = JSON.parse(desktop('fights', ...args, '--size', size, '--no-fixes', '--json')).fighting_pixels;
  assert.ok(count > 100);
  assert.match(await lab.texts(), new RegExp(` ${count.toLocaleString('en')} pixels fight`));
}

before(async () => (browser = await launch()));
after(() => browser.close());
afterEach(async () => {
  const labs = opened.splice(0);
  for (const lab of labs) await lab.page.close();
  assert.deepEqual(labs.flatMap((lab) => lab.complaints), []);
});

test('nothing behind the canvas shows through it', async () => {
  const lab = await open('#');
  await lab.drag('fov', 0.3, 0.6);
  await lab.page.mouse.move(0, 0);
  await lab.rest();
  const before = await lab.page.screenshot();
  await lab.page.evaluate(() => (document.body.style.background = 'magenta'));
  assert.deepEqual(await lab.page.screenshot(), before);
});

test('a browser that cannot decode base64 to bytes starts too', async () => {
  const lab = await open('about:blank');
  await lab.page.evaluateOnNewDocument(() => delete Uint8Array.fromBase64);
  await lab.page.goto(pageAddress);
  await lab.control('fov');
});

test('a drag changes the matrix and the picture, and then nothing is drawn', async () => {
  const lab = await open('#');
  const views = ['camera view', 'matrix 1,1'];
  const first = [await lab.pixelsOf(views[0]), await lab.pixelsOf(views[1])];
  await lab.drag('fov', 0.3, 0.6);
  for (const i of [0, 1]) assert.ok(difference(first[i], await lab.pixelsOf(views[i])) > 0.02, views[i]);

  await lab.rest();
  const asked = await lab.page.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    let count = 0;
    window.requestAnimationFrame = () => ++count;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return count;
  });
  assert.equal(asked, 0);
});

test('each tab looks as it does on the desktop', async () => {
  for (const tab of ['explore', 'derive', 'depth', 'inspect']) {
    const lab = await open(`#tab=${tab}&theme=light`);
    await lab.page.keyboard.press('Escape');
    await lab.rest();
    desktop('render', '--tab', tab, '--theme', 'light', '--size', '1280x720', '-o', path.join(scratch, 'tab.png'));
    const expected = PNG.sync.read(readFileSync(path.join(scratch, 'tab.png')));
    assert.ok(difference(PNG.sync.read(Buffer.from(await lab.page.screenshot())), expected) < 0.01, tab);
  }
});

test('a link goes round: to another page, and to the desktop', async () => {
  const lab = await open('#near=0.5&api=vulkan');
  await lab.click('fov value');
  await lab.page.keyboard.type('33\n');
  await lab.click('File', 'File/Copy as link');
  await lab.waitForText(/Copied a link/);
  const link = await pasteElsewhere();
  const picture = (...args) => {
    desktop('render', ...args, '--view', 'camera', '--size', '64x48', '-o', path.join(scratch, 'link.png'));
    return readFileSync(path.join(scratch, 'link.png'));
  };
  assert.deepEqual(picture(link), picture('--fov', '33', '--near', '0.5'));
  assert.match(await (await open(link)).texts(), / 33°.* 0\.5 /);

  const other = await open('#');
  await other.rest();
  await other.withControl('v');
  await other.waitForText(/ 33°/);
});

test('a bad link gives a message and the default scene', async () => {
  for (const link of ['#near=-1', '#lecture=eNoAAA', `#${encodeURIComponent(CAPTION)}=1`]) {
    const lab = await open(link);
    assert.match(await lab.texts(), / 50°.*Cannot open that link/);
    assert.equal(await lab.page.evaluate(() => window.broken), undefined);
  }
});

test("a dropped model gives the desktop's count, scan and fixes", async () => {
  const lab = await open('#tab=depth&depth-format=16');
  await expectDesktopsCount(lab, 'pane A', '--depth-format', '16', '--aspect', '3:2');
  const model = writeWall('wall.obj');
  const options = ['--eye', '2,2,6', '--target', '2,1,0', '--near', '0.001', '--aspect', '3:2'];
  await lab.page.evaluate(() => (location.hash = 'tab=depth&model=wall.obj&eye=2,2,6&target=2,1,0&near=0.001'));
  await lab.waitForText(/Drop that file here/);
  await lab.drop(model);
  await lab.waitForText(/poster \/ wall/);
  await expectDesktopsCount(lab, 'pane A', model, ...options);
  await lab.click('Spot 1');
  await lab.rest();
  await lab.click('This view');
  assert.match(await lab.texts(), /Reversed/);

  await lab.click('Whole model', 'within value');
  await lab.page.keyboard.type('12\n');
  await lab.rest();
  await lab.click('Repair all');
  await lab.waitForText(/No z-fighting is noticeable/);
  await lab.click('Save a copy…');
  desktop('scan', await downloaded('wall-repaired.obj'), '--check', '--near', '0.001', '--within', '12');
});

test('a slider moves while a model loads, and loading can be cancelled', async () => {
  const lab = await open('#');
  await lab.drop(writeWall('large.obj', 800));
  await lab.waitForText(/Loading large.obj/);
  await lab.drag('fov', 0.3, 0.6);
  await lab.waitForText(/^(?!.* 50°).*Loading large.obj/);
  await lab.click('Cancel');
  assert.match(await lab.texts(), /^(?!.*large\.obj).*Scene: Still life/);
  await lab.drop(write('broken.glb', 'glTF and nothing more'));
  await lab.waitForText(/cannot open "broken.glb"/);
  await lab.drop(write('half.gltf', JSON.stringify({asset: {version: '2.0'}, buffers: [{uri: 'half.bin', byteLength: 4}]})));
  await lab.waitForText(/"half.bin".* Drop that file together with the model/);
});

test("Open uses the browser's dialog, and Paste its clipboard", chromiumOnly, async () => {
  const lab = await open('#');
  const [chooser] = await Promise.all([lab.page.waitForFileChooser(), lab.click('File', 'File/Open…')]);
  await chooser.accept([writeWall('chosen.obj')]);
  await lab.waitForText(/Scene: chosen.obj/);

  const session = await browser.target().createCDPSession();
  await session.send('Browser.grantPermissions', {permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite']});
  await lab.page.evaluate(() => navigator.clipboard.writeText('gluPerspective(33, 1.5, 1, 50)'));
  await lab.click('Inspect', 'Paste');
  await lab.waitForText(/fov 33°/);
  await session.send('Browser.resetPermissions');
});

test('a lecture is handed out with its model, and a caption stays a caption', async () => {
  const slides = [
    {title: 'Wall', caption: CAPTION, setup: {tab: 'depth', model: 'models/wall.obj', near: 0.001}},
    {title: 'Second', setup: {fov: 31}},
  ];
  const lab = await open('#');
  await lab.drop(writeWall('wall.obj'), write('talk.json', JSON.stringify({version: 1, slides})), write('secret.bin', 'x'));
  await lab.waitForText(/pixels fight/);
  await lab.click('Edit', 'Lectures', 'Lectures/Save as web page');
  const handout = pathToFileURL(await downloaded('talk.html')).href;
  assert.ok(!readFileSync(fileURLToPath(handout), 'utf8').includes(Buffer.from('secret.bin').toString('base64url')));

  const student = await open(handout);
  await student.waitForText(/[1-9][\d,]* pixels fight/);
  assert.ok((await student.texts()).includes(CAPTION));
  assert.equal(await student.page.evaluate(() => window.broken), undefined);
  assert.match(await (await open(handout + '#slide=2&present')).texts(), /Second/);
});

test('a student reads a lecture, answers a question, and fills the screen', async () => {
  const lab = await open('#lecture=world-to-pixel&slide=5');
  await lab.click('Next');
  await lab.rest();
  const before = await lab.pixelsOf('camera view');
  await lab.click('choice 1');
  await lab.waitForText(/✗ No/);
  await lab.rest();
  assert.ok(difference(await lab.pixelsOf('camera view'), before) > 0.002, 'the rod must go the wrong way');
  await lab.click('Full screen');
  await until('full screen', () => lab.page.evaluate(() => document.fullscreenElement !== null));
  await lab.click('Exit');
  await lab.waitForText(/FROM OUTSIDE/);
});

test('slides survive a reload, and can be saved as a file, a picture and a link', async () => {
  const lab = await open('#fov=31');
  await lab.rest();
  await lab.withControl('m');
  await lab.rest();
  await lab.page.keyboard.type('Kept\n');
  await lab.rest();
  assert.doesNotMatch(await (await open('#')).texts(), /Unsaved slides/, 'another tab must leave them alone');
  await lab.page.bringToFront();
  await lab.page.reload();
  await lab.click('Restore');
  await lab.rest();
  await lab.withControl('s');
  assert.deepEqual(JSON.parse(readFileSync(await downloaded('lecture.json'))).slides, [{title: 'Kept', caption: '', setup: {fov: 31}}]);

  await lab.click('Depth', 'File', 'File/Save a picture…', 'Save…');
  assert.equal(PNG.sync.read(readFileSync(await downloaded('frustum.png'))).width, 1920);
  rmSync(path.join(scratch, 'frustum.png'));
  await lab.click('Lectures', 'Lectures/Copy the lecture as link');
  await lab.waitForText(/Copied a link/);
  assert.match(await (await open(await pasteElsewhere())).texts(), /^(?!.*Unsaved).*Kept/);
});

test('it is sharp at any pixel ratio, and follows resizing', async () => {
  const lab = await open('#', {width: 1200, height: 600, deviceScaleFactor: 1.5});
  const pixels = () => lab.page.$eval('canvas', ({width, height}) => `${width}x${height}`);
  await lab.rest();
  assert.equal(await pixels(), '1800x900');
  await lab.page.setViewport({width: 800, height: 500, deviceScaleFactor: 2});
  await until('the resize', async () => (await pixels()) === '1600x1000' && (await lab.control('Menu'))[2] > 1550);
});

test('on a phone, fingers work a handle and a slider, orbit and pinch', chromiumOnly, async () => {
  const lab = await open('#', {width: 390, height: 780, deviceScaleFactor: 2, hasTouch: true, isMobile: true});
  await lab.rest();
  const [farX, farY] = await lab.pointIn('handle far');
  await lab.touch([[farX, farY]], [[farX - 15, farY + 5]], [[farX - 30, farY + 10]]);
  await lab.touch([await lab.pointIn('fov', 0.3)], [await lab.pointIn('fov', 0.5)], [await lab.pointIn('fov', 0.6)]);
  await lab.rest();
  const [emptyX, y] = await lab.pointIn('outside view', 0.03);
  await lab.touch([[emptyX, y]], [[emptyX + 30, y]], [[emptyX + 60, y]]);
  const [x] = await lab.pointIn('outside view');
  await lab.touch([[x - 20, y], [x + 20, y]], [[x - 60, y], [x + 60, y]], [[x - 120, y], [x + 120, y]]);
  await lab.click('Menu');
  // The menu is longer than the screen.
  await lab.page.mouse.move(...(await lab.pointIn('Menu/Present')));
  await lab.page.mouse.wheel({deltaY: 4000});
  await lab.rest();
  await lab.click('Menu/Copy as link');
  await lab.waitForText(/Copied a link/);
  const options = new URLSearchParams((await pasteElsewhere()).split('#')[1]);
  assert.deepEqual([...options.keys()].sort(), ['far', 'fov', 'framing', 'orbit']);
  assert.ok(options.get('far') < 11 && options.get('fov') > 80, options.toString());
  assert.ok(options.get('framing').split(',')[3] < 6, options.toString());
});

test('it recovers from a lost GL context', async () => {
  const lab = await open('#tab=depth&fov=33');
  await lab.page.keyboard.press('Escape');
  const first = await lab.pixelsOf('pane A');
  await lab.page.evaluate(() => (window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext());
  await until('the message', () => lab.page.$eval('#words', (words) => words.textContent.includes('reset')));
  await lab.page.evaluate(() => window.loser.restoreContext());
  await lab.waitForText(/pixels fight/);
  assert.equal(difference(first, await lab.pixelsOf('pane A')), 0);
  lab.complaints = lab.complaints.filter((text) => !/context.*lost/i.test(text));
});

test('it explains itself without WebGL 2', async () => {
  const lab = await open('about:blank');
  await lab.page.evaluateOnNewDocument(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await lab.page.goto(pageAddress);
  await until('the message', async () => /no WebGL 2/.test(await lab.page.$eval('body', (body) => body.innerText)));
});

test('it works in a frame from a plain host, and asks that for nothing more', async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    const course = '<!DOCTYPE html><link rel=icon href=data:,><body style=margin:0><iframe sandbox=allow-scripts src=lab.html#lecture=depth-fighting&slide=1&present width=1200 height=700 frameborder=0></iframe>';
    response.setHeader('Content-Type', 'text/html');
    response.end(request.url === '/' ? course : readFileSync(fileURLToPath(pageAddress)));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const lab = await open(`http://127.0.0.1:${server.address().port}/`);
    lab.frame = await until('the frame', () => lab.page.frames()[1]);
    await lab.waitForText(/^1 \/ .*pixels fight/);
    await lab.page.mouse.click(600, 15);
    await sleep(200);
    await lab.page.keyboard.press('PageDown');
    await lab.waitForText(/^2 \/ /);
    assert.deepEqual(asked, ['/', '/lab.html']);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
