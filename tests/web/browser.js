// The real page in headless Chromium, worked as a user works it. Controls are found by name, and every step waits for its
// effect.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bspwalk-web-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));

export function bspwalk(...words) {
  const env = { ...process.env, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
  const { status, stdout, stderr } = spawnSync(path.join(root, 'build/bspwalk'), words, { cwd: folder, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export function launch() {
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
  return chromium.launch({ executablePath: '/usr/bin/chromium', args });
}

// With no headers at all, not even a type for the program.
export async function serveSite() {
  const server = http.createServer((request, response) => {
    const file = path.join(root, 'build/web', path.basename(request.url) || 'index.html');
    response.writeHead(fs.existsSync(file) ? 200 : 404);
    response.end(fs.existsSync(file) ? fs.readFileSync(file) : '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  return `http://127.0.0.1:${server.address().port}/`;
}

export async function eventually(look, what) {
  const deadline = Date.now() + 120_000;
  for (;;) {
    const found = await look();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`waited for ${await what()}`);
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
}

export function pictureOf(file) {
  const { stdout } = spawnSync('convert', [file, '-depth', '8', 'ppm:-'], { maxBuffer: 2 ** 28 });
  const [head, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 32));
  return { width: Number(width), height: Number(height), pixels: stdout.subarray(head.length) };
}

export function shareDiffering(a, b, slack) {
  if (a.width !== b.width || a.height !== b.height) return 1;
  let count = 0;
  for (let i = 0; i < a.pixels.length; i += 3) count += [0, 1, 2].some((k) => Math.abs(a.pixels[i + k] - b.pixels[i + k]) > slack);
  return count / (a.width * a.height);
}

export class Visitor {
  complaints = [];
  requests = [];

  static async of(browser, address, options = {}, beforehand = () => {}) {
    const visitor = new Visitor();
    const context = await browser.newContext({ viewport: { width: 900, height: 560 }, ...options });
    context.setDefaultTimeout(120_000);
    await context.addInitScript(() => {
      window.controls = '';
      window.onControls = (lines) => (window.controls = lines);
      Object.defineProperty(navigator, 'clipboard', { value: { writeText: async (text) => (window.copied = text) } });
    });
    await context.addInitScript(beforehand);
    context.on('request', (request) => visitor.requests.push(request.url()));
    visitor.page = await context.newPage();
    visitor.page.on('pageerror', (error) => visitor.complaints.push(error.stack));
    visitor.page.on('console', (message) => {
      if (message.type() === 'error' || /INVALID/.test(message.text())) visitor.complaints.push(message.text());
    });
    await visitor.page.goto(address);
    return visitor;
  }

  async controls() {
    return (await this.page.evaluate(() => window.controls)).split('\n').map((line) => {
      const [left, top, right, bottom, name = ''] = line.split('\t');
      return { x: (+left + +right) / 2, y: (+top + +bottom) / 2, width: right - left, height: bottom - top, name };
    });
  }

  find(name, matches = (own) => own === name) {
    return eventually(
      async () => (await this.controls()).findLast((control) => matches(control.name)),
      async () => `'${name}' in: ${(await this.controls()).map((control) => control.name).join(' | ')} ${this.complaints}`,
    );
  }

  async shows(words) {
    return (await this.find(words, (name) => name.includes(words))).name;
  }

  async click(...names) {
    for (const name of names) {
      const { x, y } = await this.find(name);
      await this.page.mouse.click(x, y);
    }
  }

  async tap(...names) {
    for (const name of names) {
      const { x, y } = await this.find(name);
      await this.page.touchscreen.tap(x, y);
    }
  }

  async has(name) {
    return (await this.controls()).some((control) => control.name === name);
  }

  titleBecomes(title) {
    return eventually(async () => (await this.page.title()) === title, async () => `the title ${title}: ${this.complaints}`);
  }

  async downloadOf(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    const file = path.join(folder, download.suggestedFilename());
    await download.saveAs(file);
    return file;
  }

  // What F12 saves: the view, once it is smooth.
  async screenshot() {
    return pictureOf(await this.downloadOf(() => this.page.keyboard.press('F12')));
  }

  // What is on the screen itself.
  async grab() {
    await this.page.screenshot({ path: path.join(folder, 'grab.png'), scale: 'css' });
    return pictureOf(path.join(folder, 'grab.png'));
  }

  // The words of the command that would draw this view on the desktop.
  async renderCommand() {
    await this.page.evaluate(() => (window.copied = ''));
    await this.page.keyboard.press('Control+c');
    return (await eventually(() => this.page.evaluate(() => window.copied), () => 'a command')).split(' ');
  }

  async camera() {
    const words = await this.renderCommand();
    const [eye, target] = ['--eye', '--target'].map((flag) => words[words.indexOf(flag) + 1].split(',').map(Number));
    return { eye, target };
  }

  async drop(files) {
    const encoded = Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
    await this.page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of all) dataTransfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, encoded);
  }

  async choose(files, item = 'Open...') {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.click('File menu', item)]);
    await chooser.setFiles(files);
  }

  // Each finger is [x, y, and where it goes].
  async swipe(fingers, whileDown = async () => {}) {
    const session = await this.page.context().newCDPSession(this.page);
    for (let step = 0; step <= 4; ++step) {
      const touchPoints = fingers.map(([x, y, toX, toY], id) => ({ id, x: x + ((toX - x) * step) / 4, y: y + ((toY - y) * step) / 4 }));
      await session.send('Input.dispatchTouchEvent', { type: step === 0 ? 'touchStart' : 'touchMove', touchPoints });
    }
    await whileDown();
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
}
