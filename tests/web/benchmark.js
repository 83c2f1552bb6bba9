// Prints the seconds that the page took to build a model's tree, as its own panel gives them.
// usage: node benchmark.js MODEL [SIDE FILE...]
import fs from 'node:fs';
import path from 'node:path';
import { launch, serveSite, Visitor } from './browser.js';

const files = process.argv.slice(2).filter((file, place) => place === 0 || fs.existsSync(file));
const browser = await launch();
const visitor = await Visitor.of(browser, await serveSite());
await visitor.titleBecomes('demo - hybrid - bspwalk');
await visitor.click('Compare panel', 'This tree tab');
await visitor.screenshot(); // which waits until the demo is no longer being painted
const start = Date.now();
await visitor.choose(files);
await visitor.titleBecomes(`${path.basename(files[0])} - hybrid - bspwalk`);
const opened = (Date.now() - start) / 1000;
await visitor.find(path.basename(files[0]));
const names = (await visitor.controls()).map(({ name }) => name);
const [number, unit] = names[names.indexOf('Build time') + 1].split(' ');
console.log(JSON.stringify({ seconds: Number(number) / (unit === 's' ? 1 : 1000), opened }));
await browser.close();
