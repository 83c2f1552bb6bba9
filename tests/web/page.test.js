import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bspwalk, eventually, folder, launch, pictureOf, root, serveSite, shareDiffering, Visitor } from './browser.js';
import { makeSoup, wrongPixels } from './soup.js';

const site = await serveSite();
const browser = await launch();
after(() => browser.close());

const inFolder = (name) => path.join(folder, name);
const phone = { viewport: { width: 360, height: 640 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true };
const distance = (a, b) => Math.hypot(...a.map((x, k) => x - b[k]));

// Fails on any error in the console, WebGL's included.
function visit(name, steps, options = {}, beforehand = undefined) {
  test(name, async () => {
    const visitor = await Visitor.of(browser, site, options, beforehand);
    try {
      await visitor.titleBecomes('demo - hybrid - bspwalk');
      await steps(visitor, visitor.page);
      assert.deepEqual(visitor.complaints, []);
    } finally {
      await visitor.page.context().close();
    }
  });
}

async function assertLikeTheDesktop(visitor, model) {
  const picture = await visitor.screenshot();
  const words = (await visitor.renderCommand()).slice(3, -2);
  bspwalk('render', model, ...words, '-o', 'desktop.png');
  const share = shareDiffering(picture, pictureOf(inFolder('desktop.png')), 24);
  assert.ok(share < 0.004, `${share} of the picture differs`);
  return picture;
}

visit('it opens on the demo, moves, and switches the algorithm', async (visitor, page) => {
  const home = await assertLikeTheDesktop(visitor, 'demo');
  const screen = await visitor.grab();
  const colourAt = ({ width, pixels }, fromTheRight, y) => [...pixels.subarray(3 * (width * (y + 1) - fromTheRight)).subarray(0, 3)];
  const view = await visitor.find('The view');
  assert.deepEqual(colourAt(screen, 280, 150 + view.y - view.height / 2), colourAt(home, 280, 150));
  const { eye } = await visitor.camera();
  await page.keyboard.down('w');
  await eventually(async () => distance((await visitor.camera()).eye, eye) > 1, () => 'a move');
  await page.keyboard.up('w');
  await page.keyboard.press(']');
  await visitor.titleBecomes('demo - random - bspwalk');
  assert.ok(shareDiffering(home, await assertLikeTheDesktop(visitor, 'demo'), 24) > 0.02);
});

visit('a dropped file, painted flat, equals cast rays, and nothing is uploaded', async (visitor, page) => {
  const { triangles, files } = makeSoup(45);
  await visitor.drop({ 'about.json': '{}', 'soup.fbx': '', ...files });
  await visitor.titleBecomes('soup.obj - hybrid - bspwalk');
  await visitor.click('Views panel', 'Look tab', 'Flat');
  await page.keyboard.press('Tab');
  await page.setViewportSize({ width: 1280, height: 720 });
  const picture = await eventually(async () => {
    const taken = await visitor.screenshot();
    return taken.width === 1280 && taken;
  }, () => 'the new size');
  const up = (await visitor.renderCommand()).includes('z') ? [0, 0, 1] : [0, 1, 0];
  const wrong = wrongPixels(triangles, await visitor.camera(), up, picture);
  console.log(`${wrong} wrong pixels`);
  assert.ok(wrong <= 25);
  assert.deepEqual(visitor.requests.filter((address) => !address.startsWith('blob:')), [site, `${site}bspwalk.wasm`]);
});

visit('as a graphics card it multi-draws clusters, and its report finds them exact', async (visitor, page) => {
  const picture = await visitor.screenshot();
  bspwalk('render', 'demo', ...(await visitor.renderCommand()).slice(3, -2), '-o', 'desktop.png');
  assert.ok(shareDiffering(picture, pictureOf(inFolder('desktop.png')), 48) < 0.01);
  await visitor.click('Help menu', 'Copy a report of this machine');
  const report = await eventually(() => page.evaluate(() => window.copied.includes('renderer') && window.copied), () => 'the report');
  assert.match(report, /Card, taken for a graphics card[^]*, multi-draw[^]*clusters; samples 4[^]*exact +yes/);
  assert.ok(await page.evaluate(() => window.multiDraws > 0 && window.extensionsAsked.includes('WEBGL_provoking_vertex')));
}, { viewport: { width: 640, height: 420 } }, () => {
  const context = window.WebGL2RenderingContext.prototype;
  const { getParameter, getExtension } = context;
  const unmaskedRenderer = 0x9246;
  window.multiDraws = 0;
  window.extensionsAsked = [];
  context.getParameter = function (name) {
    return name === unmaskedRenderer ? 'Card' : getParameter.call(this, name);
  };
  context.getExtension = function (name) {
    window.extensionsAsked.push(name);
    const extension = getExtension.call(this, name);
    const draw = extension?.multiDrawElementsWEBGL;
    if (draw) extension.multiDrawElementsWEBGL = (...all) => (++window.multiDraws, draw.apply(extension, all));
    return extension;
  };
});

visit('it reads glTF, ZIP, IFC and plans, and says what needs the desktop', async (visitor) => {
  bspwalk('export', 'demo', '-o', 'house.glb');
  await visitor.choose([inFolder('house.glb')]);
  await visitor.titleBecomes('house.glb - hybrid - bspwalk');
  await assertLikeTheDesktop(visitor, 'house.glb');

  execFileSync('cmake', ['-E', 'tar', 'cf', 'house.zip', '--format=zip', 'house.glb'], { cwd: folder });
  await visitor.choose([inFolder('house.zip')]);
  await visitor.titleBecomes('house.zip - hybrid - bspwalk');

  await visitor.drop({ 'wall.ifc': `ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
    #1=IFCWALL('a',$,'W\\X2\\00E4\\X0\\nde',$,$,$,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
    #3=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#4));#4=IFCEXTRUDEDAREASOLID(#5,$,#6,2.5);
    #5=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.E-1);#6=IFCDIRECTION((0.,0.,1.));ENDSEC;END-ISO-10303-21;` });
  await visitor.titleBecomes('wall.ifc - hybrid - bspwalk');
  await visitor.shows('6 fragments');

  await visitor.drop({ 'part.stl': 'solid' });
  await visitor.shows('part.stl: this format needs the desktop program');

  bspwalk('generate', 'floor', '--count', '60', '-o', 'floor.json');
  await visitor.choose([inFolder('floor.json')]);
  await visitor.titleBecomes('floor.json - cylindrical - bspwalk');
  await visitor.page.keyboard.press('Space');
  await eventually(async () => Number(/--time (\S+)/.exec((await visitor.renderCommand()).join(' '))[1]) > 0.5, () => 'the plan to play');
});

const wallOf = (width) => `mtllib wall.mtl\nv ${width} 0 0\nv ${width} 3 0\nv ${-width} 3 ${width}\nvt 0 0\nusemtl paint\nf 1/1 2/1 3/1\n`;

async function dropAndWait(visitor, files, name) {
  await visitor.drop({ 'between.obj': wallOf(9) });
  await visitor.titleBecomes('between.obj - hybrid - bspwalk');
  await visitor.drop(files);
  await visitor.titleBecomes(`${name} - hybrid - bspwalk`);
}

test('what release 0.2.0 left in storage is still there, for that model alone', async () => {
  // As it wrote them for a dropped model.obj, and for its settings.
  const visitor = await Visitor.of(browser, site, {}, () => {
    localStorage.setItem('bspwalk:/kept/bspwalk/settings.json', '{"format": "bspwalk-settings", "version": 1, "panel_face": "bsp"}');
    localStorage.setItem('bspwalk:/kept/bspwalk/viewpoints/a1c0ba1f2d389ae2559a9ba009ebcb51.json', JSON.stringify({
      format: 'bspwalk-viewpoints', version: 1, model: '/files/model.obj',
      viewpoints: [{ name: 'Porch', eye: [0, 1, 9], target: [0, 1, 0], fov: 60, orthographic: false, hiding: {}, sun: {} }],
    }, null, 2));
  });
  await visitor.find('This tree tab');
  await dropAndWait(visitor, { 'model.obj': wallOf(2) }, 'model.obj');
  await visitor.click('Views panel');
  await visitor.find('Porch');
  await dropAndWait(visitor, { 'model.obj': wallOf(5) }, 'model.obj');
  await visitor.click('Save');
  await visitor.find('View 1');
  assert.ok(!(await visitor.has('Porch')));
  await dropAndWait(visitor, { 'job/model.obj': wallOf(2) }, 'model.obj');
  await visitor.find('Porch');
  assert.ok(!(await visitor.has('View 1')));
  await visitor.page.context().close();
});

visit('side files belong to one model, come at any time, and come with a folder', async (visitor) => {
  const red = { 'wall.mtl': 'newmtl paint\nKd 1 0 0\n' };
  const isRed = async () => {
    const { pixels } = await visitor.screenshot();
    return pixels.some((value, i) => i % 3 === 0 && value > 120 && pixels[i + 1] < 30);
  };
  await dropAndWait(visitor, { 'first.obj': wallOf(2), ...red }, 'first.obj');
  assert.ok(await isRed());
  await visitor.drop({ 'second.obj': wallOf(3), 'third.obj': wallOf(4) });
  await visitor.shows('Only second.obj is opened, and not third.obj');
  assert.ok(!(await isRed()));
  await visitor.drop({ 'second.dwg': 'x' });
  const refusal = await visitor.shows('not a kind of model');
  assert.ok(refusal.startsWith('second.dwg') && !refusal.includes('.fbx'), refusal);
  await visitor.drop(red);
  await eventually(isRed, () => 'the late library');

  fs.mkdirSync(inFolder('job/maps'), { recursive: true });
  fs.writeFileSync(inFolder('job/._house.obj'), 'what a Mac adds');
  fs.writeFileSync(inFolder('job/house.obj'), wallOf(6));
  fs.writeFileSync(inFolder('job/wall.mtl'), 'newmtl paint\nmap_Kd maps/red.png\n');
  execFileSync('convert', ['-size', '2x2', 'xc:red', inFolder('job/maps/red.png')]);
  await visitor.choose(inFolder('job'), 'Open folder...');
  await visitor.titleBecomes('house.obj - hybrid - bspwalk');
  assert.ok(await isRed());
});

visit('the clock follows a time zone', async (visitor, page) => {
  await visitor.click('Sun panel', 'Latitude, longitude');
  await page.keyboard.type('40.4, -3.7', { delay: 30 });
  await visitor.click('Set', 'Time zone');
  await visitor.find('Africa/Abidjan');
  await page.keyboard.type('madrid', { delay: 30 });
  await visitor.click('Europe/Madrid');
  await eventually(async () => (await visitor.renderCommand()).some((word) => word.endsWith('-06-21T15:00+02:00')), () => 'summer time');
});

test('a page that was cut short says so', async () => {
  bspwalk('export', 'demo', '-o', 'whole.html');
  const whole = fs.readFileSync(inFolder('whole.html'));
  fs.writeFileSync(inFolder('short.html'), whole.subarray(0, whole.length / 2));
  const { page } = await Visitor.of(browser, pathToFileURL(inFolder('short.html')).href);
  assert.match(await page.textContent('#message'), /cut short/);
  await page.route('**/bspwalk.wasm', (route) => route.fulfill({ body: fs.readFileSync(path.join(root, 'build/web/bspwalk.wasm')).subarray(0, 9000) }));
  await page.goto(site);
  await eventually(async () => /cut short/.test(await page.textContent('#message')), () => page.textContent('#message'));
  await page.context().close();
});

visit('it explains a cut, opens doors, walks, and downloads a drawing', async (visitor, page) => {
  await visitor.click('Views panel', 'Walking tab', 'All open');
  await eventually(async () => (await visitor.renderCommand()).includes('--doors'), () => 'open doors');
  await page.keyboard.press('g');
  await eventually(async () => (await visitor.camera()).eye[1] < 2.5, () => 'a walker');
  await visitor.click('Draw panel');
  const drawing = await visitor.downloadOf(() => visitor.click('Save SVG...'));
  assert.match(fs.readFileSync(drawing, 'utf8'), /<svg[^>]*mm"/);
  await visitor.click('Save PDF...');
  await visitor.shows('a PDF needs the desktop program');
  await visitor.click('Inspect panel', 'Why tab');
  await page.keyboard.press('=');
  await visitor.shows(JSON.parse(bspwalk('explain', 'demo', '--node', '0', '--json')).why.slice(0, 30));
}, { viewport: { width: 700, height: 620 } });

visit('names in other scripts have their letters', async (visitor) => {
  await visitor.screenshot();
  const pictureWith = async (name) => {
    await visitor.drop({ [name]: 'solid' });
    await visitor.shows(name);
    return visitor.grab();
  };
  await eventually(async () => {
    const [first, other, again] = [await pictureWith('厨房.stl'), await pictureWith('浴室.stl'), await pictureWith('厨房.stl')];
    await pictureWith('part.stl');
    return shareDiffering(first, again, 60) === 0 && shareDiffering(first, other, 60) > 0;
  }, () => 'two names to look different, and one the same');
  // Were these question marks, the two would look alike.
  await eventually(async () => shareDiffering(await pictureWith('מטבח.stl'), await pictureWith('حمام.stl'), 60) > 0, () => 'Hebrew and Arabic');
}, { viewport: { width: 700, height: 620 } });

visit('a long load shows its progress and can be cancelled', async (visitor, page) => {
  // This Worker reports and then never ends, so the test does not race it.
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      const hear = this.onmessage;
      this.onmessage = (event) => 'result' in event.data || hear(event);
      this.terminate = () => (window.wasTerminated = true);
      send.apply(this, message);
    };
  });
  const plan = { 'eight.json': fs.readFileSync(path.join(root, 'docs/examples/eight.json')) };
  for (const [name, files] of [['soup.obj', makeSoup(45).files], ['eight.json', plan]]) {
    await page.evaluate(() => (window.wasTerminated = false));
    await visitor.drop(files);
    await visitor.shows(`Opening ${name}`);
    await visitor.click('Cancel');
    await eventually(() => page.evaluate(() => window.wasTerminated), () => 'the Worker to end');
    assert.equal(await page.title(), 'demo - hybrid - bspwalk');
  }
});

visit('viewpoints outlast the page, and the picture a lost context', async (visitor, page) => {
  await visitor.click('Views panel', 'Name for this view');
  await page.locator('#typing:focus').waitFor();
  await page.keyboard.type('Porch ');
  await page.keyboard.down('Control');
  await page.keyboard.insertText('<é>'); // as a paste comes
  await page.keyboard.up('Control');
  await page.keyboard.press('Enter');
  await visitor.find('Porch <é>');
  await page.reload();
  await visitor.titleBecomes('demo - hybrid - bspwalk');
  await visitor.click('Views panel');
  await visitor.find('Porch <é>');

  const before = await visitor.screenshot();
  await page.evaluate(() => (window.loser = document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext());
  await page.getByText('taken the graphics away').waitFor();
  await page.evaluate(() => window.loser.restoreContext());
  await page.locator('#message').waitFor({ state: 'hidden' });
  assert.ok(shareDiffering(before, await visitor.screenshot(), 2) < 1e-4);
  await visitor.click('Model panel');
  await visitor.shows('Storey');
}, { viewport: { width: 700, height: 620 } });

visit('on a phone, fingers orbit, zoom and move, at its pixel ratio', async (visitor, page) => {
  assert.equal(await page.evaluate(() => document.querySelector('canvas').width), 540);
  const range = ({ eye, target }) => distance(eye, target);
  const home = await visitor.camera();
  await visitor.swipe([[150, 250, 230, 250]]);
  await eventually(async () => distance((await visitor.camera()).eye, home.eye) > 5, () => 'an orbit');
  const orbited = await visitor.camera();
  await visitor.swipe([[160, 280, 100, 280], [200, 280, 260, 280]]);
  await eventually(async () => Math.hypot(...(await visitor.camera()).eye) < 0.8 * Math.hypot(...orbited.eye), () => `a zoom from ${range(orbited)}`);
  const { eye } = await visitor.camera();
  const stick = await page.locator('#knob').boundingBox();
  await visitor.swipe([[stick.x + 24, stick.y + 24, stick.x + 24, stick.y - 30]], () =>
    eventually(async () => distance((await visitor.camera()).eye, eye) > 1, () => 'a move'));
  await visitor.tap('Sun panel');
  await visitor.find('Latitude, longitude');
}, phone);

visit('on a phone, targets fit a finger, a hold gives a menu, and Home brings back all', async (visitor, page) => {
  for (const name of ['Menu', 'Home', 'Walk', 'Algorithm', 'Cuts', 'Fragments', 'Side by side', 'Kinetic', 'Model panel']) {
    const { x, width, height } = await visitor.find(name);
    assert.ok(Math.min(width, height) >= 43 && x + width / 2 <= 360, `${name} is ${width} by ${height} at ${x}`);
  }
  const home = await visitor.renderCommand();
  await page.evaluate(() => {
    new MutationObserver(() => (window.hasKnobMoved = true)).observe(document.getElementById('knob'), { attributes: true });
  });
  const stick = await page.locator('#stick').boundingBox();
  const [x, y] = [stick.x + stick.width / 2, stick.y + stick.height / 2];
  await visitor.swipe([[x, y, x + 5, y - 8]], async () => {
    await eventually(() => page.evaluate(() => window.hasKnobMoved), () => 'the knob to move');
    for (let frame = 0; frame < 3; ++frame) assert.deepEqual(await visitor.renderCommand(), home);
  });

  const view = await visitor.find('The view');
  await visitor.swipe([[view.x + 60, view.y, view.x + 60, view.y]], () => visitor.find('Measure from here'));
  await visitor.tap('Hide');
  await visitor.find('1 hidden');
  await visitor.tap('Home');
  await eventually(async () => !(await visitor.has('1 hidden')), () => 'the whole building');
  await visitor.tap('Menu', 'Help menu', 'Keys and gestures');
  await visitor.find('Pinch: Zoom');
}, phone);

visit('it records the build as an animated WebP', async (visitor) => {
  await dropAndWait(visitor, { 'a.obj': 'v 0 0 0\nv 4 0 0\nv 0 3 0\nv 0 0 2\nf 1 2 3\nf 1 2 4\n' }, 'a.obj');
  const file = await visitor.downloadOf(() => visitor.click('File menu', 'Record menu', 'Record the build...'));
  assert.equal(path.basename(file), 'a-hybrid-build.webp');
  assert.equal(fs.readFileSync(file, 'latin1').match(/ANMF/g).length, 3);
});

visit('an exported page has the viewpoints that the desktop keeps, or holds a plan', async (visitor, page) => {
  await visitor.click('Views panel', 'Save');
  await visitor.find('View 5');
  // The browser keeps the same files as the desktop does.
  const [key, notes] = (await page.evaluate(() => Object.entries(localStorage))).find(([name]) => name.includes('viewpoints'));
  const file = key.replace('bspwalk:/kept', folder);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, notes);
  bspwalk('export', 'demo', '-o', 'demo.html');
  await page.goto(pathToFileURL(inFolder('demo.html')).href);
  await visitor.click('Viewpoints', 'View 5');
  assert.ok(!(await visitor.has('Model panel')) && !(await visitor.has('Algorithm')));
  await visitor.click('Tools', 'File menu', 'Open the demo building');
  await visitor.find('Model panel');

  bspwalk('export', path.join(root, 'docs/examples/eight.json'), '-o', 'plan.html');
  await page.goto(pathToFileURL(inFolder('plan.html')).href);
  await visitor.titleBecomes('eight.json - cylindrical - bspwalk');
}, { viewport: { width: 700, height: 620 } });

test('with no WebGL 2, or no memory, it says so', async () => {
  const blind = await Visitor.of(browser, site, {}, () => (HTMLCanvasElement.prototype.getContext = () => null));
  await blind.page.getByText('This needs WebGL 2').first().waitFor();
  const short = await Visitor.of(browser, site, {}, () => {
    WebAssembly.instantiate = () => Promise.reject(new RangeError('Out of memory: Cannot allocate Wasm memory for new instance'));
  });
  await short.page.getByText('There is not enough memory').waitFor();
});

test('an exported page opens from disk, makes no request, and keeps names as text', async () => {
  const name = `<img src=x onerror=alert(1)>&"--><script>.obj`;
  const { files } = makeSoup(12);
  fs.writeFileSync(inFolder('soup.mtl'), files['soup.mtl']);
  fs.writeFileSync(inFolder(name), `o </script><b>\n${files['soup.obj']}`);
  bspwalk('export', name, '-o', 'walk.html');
  const address = pathToFileURL(inFolder('walk.html')).href;
  const visitor = await Visitor.of(browser, address, { offline: true });
  await visitor.titleBecomes(`${name} - hybrid - bspwalk`);
  const picture = await visitor.screenshot();
  const { eye, target } = await visitor.camera();
  bspwalk('render', name, '--eye', eye.join(), '--target', target.join(), '--size', `${picture.width}x${picture.height}`, '--samples', '8', '-o', 'desktop.png');
  assert.ok(shareDiffering(picture, pictureOf(inFolder('desktop.png')), 24) < 0.004);
  assert.equal(await visitor.page.locator('img, b').count(), 0);
  assert.deepEqual(visitor.requests.filter((request) => !request.startsWith('blob:')), [address]);
  assert.deepEqual(visitor.complaints, []);
});
