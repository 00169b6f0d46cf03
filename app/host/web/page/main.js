// Unpacks the program, starts it, and gives it a frame whenever it wants one.

const element = (id) => document.getElementById(id);

function showStatus(text, share) {
  element('status').hidden = text === null;
  element('words').textContent = text;
  element('bar').hidden = share === undefined;
  element('bar').value = share ?? 0;
}

const fail = (error) => showStatus(`Frustum Lab could not start: ${error.message}`);

function bytesOf(characters) {
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

// The reverse of pack.py: base64, then gzip.
async function unpacked(text) {
  // Older browsers lack the first way, which is several times as fast.
  const packed = Uint8Array.fromBase64?.(text) ?? bytesOf(atob(text));
  // Not from a Blob, which Chromium would send to another process and back.
  const {readable, writable} = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  writer.write(packed);
  writer.close();
  return new Response(readable).arrayBuffer();
}

function workerStarter(compiled, files) {
  let address;
  return () => {
    const scripts = [element('program').text, element('worker').text];
    address ??= URL.createObjectURL(new Blob(scripts, {type: 'text/javascript'}));
    const worker = new Worker(address);
    const answers = [];
    worker.onmessage = ({data}) => answers.push(data);
    worker.onerror = (error) => answers.push({crash: error.message ?? 'it could not start'});
    worker.postMessage({compiled});
    return {
      share(path) {
        const shared = files.belongingTo(path);
        worker.postMessage({files: shared}, shared.map(([, bytes]) => bytes.buffer));
      },
      post(job, view) {
        const bytes = view.slice();
        worker.postMessage({job, bytes}, [bytes.buffer]);
      },
      take: () => answers.shift(),
      stop: () => worker.terminate(),
    };
  };
}

async function main() {
  // Before anything changes it, for "Save as web page".
  const pristine = document.documentElement.cloneNode(true);
  const canvas = element('canvas');
  const keyboard = element('keyboard');
  let program = null;
  let lab = null;

  const giveUp = (reason) => {
    lab = null;
    showStatus(`Frustum Lab cannot run, because ${reason}.`);
  };
  const call = (name, ...values) => {
    try {
      return lab?.[name](...values);
    } catch (error) {
      giveUp(`it failed (${error.message ?? 'for want of memory, perhaps'}). Reload the page to get unsaved slides back`);
      throw error;
    }
  };

  let size = null;
  let askedFrame = null;
  let timer;
  const frame = () => {
    clearTimeout(timer);
    if (!size) return;
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const seconds = call('frame', size.width, size.height, devicePixelRatio);
    if (seconds < Infinity) seconds < 0.02 ? askForFrame() : (timer = setTimeout(askForFrame, 1000 * seconds));
  };
  const askForFrame = () => {
    askedFrame ??= requestAnimationFrame(() => {
      askedFrame = null;
      frame();
    });
  };
  const send = (name, ...values) => {
    // In Safari, a frame may copy or open a file only if it was asked for during the click or the key.
    if (askedFrame !== null && (name === 'setButton' || name === 'setKey')) {
      cancelAnimationFrame(askedFrame);
      askedFrame = null;
    }
    askForFrame();
    return call(name, ...values);
  };

  // Exactly the pixels that the canvas covers, at any pixel ratio, where the browser tells them.
  const observer = new ResizeObserver(([{devicePixelContentBoxSize: [exact] = [], contentRect}]) => {
    const [width, height] = [contentRect.width, contentRect.height].map((side) => Math.round(side * devicePixelRatio));
    const agrees = exact && Math.abs(exact.inlineSize - width) <= 1;
    size = agrees ? {width: exact.inlineSize, height: exact.blockSize} : {width, height};
    frame();
  });
  observer.observe(canvas, 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype ? {box: 'device-pixel-content-box'} : {});

  if (!window.DecompressionStream || !window.WebAssembly?.Exception)
    return giveUp('this browser is too old. A recent Chrome, Edge or Firefox will do');
  showStatus('Unpacking…', 0.4);
  const binary = await unpacked(element('binary').dataset.base64);
  showStatus('Starting…', 0.7);
  const compiling = WebAssembly.compile(binary);
  const options = {
    instantiateWasm: (imports, done) => void compiling.then((compiled) => WebAssembly.instantiate(compiled, imports)).then(done, fail),
  };
  const starting = startProgram(options);
  options.webgl.warmUp(canvas);

  const files = makeFiles(() => program.FS, send);
  const pageText = () => '<!DOCTYPE html>\n' + pristine.outerHTML;
  const host = makeHost({canvas, keyboard, send, files, giveUp, pageText, startWorker: workerStarter(await compiling, files)});
  program = Object.assign(await starting, {host});
  program.FS.mkdir('/files');
  host.storage = await openStorage(program.FS);
  lab = program.openWindow();
  if (!lab) return;

  listenToInput(canvas, keyboard, send);
  canvas.addEventListener('webglcontextlost', (event) => {
    event.preventDefault(); // Which asks for it back.
    call('loseContext');
    showStatus('The browser has reset its graphics. Waiting for them to come back; nothing is lost.');
  });
  canvas.addEventListener('webglcontextrestored', () => {
    showStatus(null);
    send('restoreContext');
  });
  window.addEventListener('hashchange', () => send('openLink', location.hash));

  send('openFilesInside', element('files').outerHTML);
  if (location.hash.length > 1) send('openLink', location.hash);
  frame();
  showStatus(null);
  // A frame must not take the keyboard from the page around it.
  if (window.parent === window) canvas.focus();
  window.frustumLab = {describe: () => send('describe')};
}

main().catch(fail);
