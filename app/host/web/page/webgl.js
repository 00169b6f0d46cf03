// Part of the program's own script, in the page and in workers: WebGL contexts, in Emscripten's books.

Module['webgl'] = {
  'clipControl': null,

  // In every frame ImGui asks for these, to restore them, and each answer would wait for the GPU's process.
  // All that blends or scissors sets its own, so they may as well be restored to what WebGL starts with.
  answerStateQueries(gl) {
    const initial = new Map([
      [gl.SCISSOR_BOX, new Int32Array(4)],
      [gl.BLEND_SRC_RGB, gl.ONE],
      [gl.BLEND_SRC_ALPHA, gl.ONE],
      [gl.BLEND_DST_RGB, gl.ZERO],
      [gl.BLEND_DST_ALPHA, gl.ZERO],
      [gl.BLEND_EQUATION_RGB, gl.FUNC_ADD],
      [gl.BLEND_EQUATION_ALPHA, gl.FUNC_ADD],
    ]);
    gl.getParameter = (name) => initial.get(name) ?? Object.getPrototypeOf(gl).getParameter.call(gl, name);
  },

  // Null without WebGL 2. A canvas has one context, so a second call returns the same.
  contextOf(canvas) {
    // The views have samples and depth buffers of their own. All that we paint is opaque, but a canvas
    // without alpha is slower, since most systems only imitate one.
    return canvas.getContext('webgl2', {antialias: false, depth: false, alpha: true});
  },

  // The browser's first context and first shader take long, and it can make them while it compiles the program.
  'warmUp'(canvas) {
    const gl = Module['webgl'].contextOf(canvas);
    if (!gl) return;
    const program = gl.createProgram();
    for (const kind of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, '#version 300 es\nvoid main() {}');
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.flush();
  },

  // Returns a handle, or 0 without WebGL 2.
  'create'(canvas) {
    const context = Module['webgl'].contextOf(canvas);
    if (!context) return 0;
    Module['webgl'].answerStateQueries(context);
    Module['webgl']['clipControl'] = context.getExtension('EXT_clip_control');
    // Chromium hides the name behind an extension, which Firefox warns about.
    const name = context.getParameter(context.RENDERER);
    const info = name === 'WebKit WebGL' && context.getExtension('WEBGL_debug_renderer_info');
    const full = String(info ? context.getParameter(info.UNMASKED_RENDERER_WEBGL) : name);
    // "ANGLE (vendor, renderer, version)" is too long for the panel that names it.
    Module['webgl']['renderer'] = full.replace(/^ANGLE \([^,]*, (.*), [^,]*\)$/, '$1');
    return GL.registerContext(context, {majorVersion: 2, enableExtensionsByDefault: false});
  },
};
