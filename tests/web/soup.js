// Crossing triangles, a third of them glass, and their picture by trying every one along every ray.
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (a) => a.map((x) => x / Math.hypot(...a));

export function makeSoup(count) {
  let state = 7;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const near = (point, reach) => point.map((x) => x + reach * (2 * random() - 1));
  const triangles = Array.from({ length: count }, (_, i) => {
    const middle = near([0, 0, 0], 3);
    return { corners: [0, 1, 2].map(() => near(middle, 3)), colour: near([0.6, 0.6, 0.6], 0.4), opacity: i % 3 === 0 ? 0.5 : 1 };
  });
  const faces = triangles.map(({ corners }, i) => `usemtl m${i}\n${corners.map((c) => `v ${c.join(' ')}\n`).join('')}f -3 -2 -1\n`);
  const materials = triangles.map(({ colour, opacity }, i) => `newmtl m${i}\nKd ${colour.join(' ')}\nd ${opacity}\n`);
  return { triangles, files: { 'soup.mtl': materials.join(''), 'soup.obj': `mtllib soup.mtl\n${faces.join('')}` } };
}

// Those that no ray within a tenth of a pixel agrees with. The field of view is 60 degrees.
export function wrongPixels(triangles, { eye, target }, up, { width, height, pixels }) {
  const ahead = unit(minus(target, eye));
  const right = unit(cross(ahead, up));
  const upward = cross(right, ahead);
  const seen = triangles.map((triangle) => {
    const [a, b, c] = triangle.corners.map((corner) => minus(corner, eye));
    const normal = cross(minus(b, a), minus(c, a));
    return { ...triangle, sides: [cross(a, b), cross(b, c), cross(c, a)], normal, offset: dot(normal, a) };
  });
  const colourAt = (x, y) => {
    const [u, v] = [2 * x - width, height - 2 * y].map((t) => (t / height) * Math.tan(Math.PI / 6));
    const ray = ahead.map((t, k) => t + u * right[k] + v * upward[k]);
    const met = seen.filter(({ sides, offset }) => sides.every((side) => dot(side, ray) * offset >= 0));
    met.sort((a, b) => b.offset / dot(b.normal, ray) - a.offset / dot(a.normal, ray));
    return met.reduce((sum, { colour, opacity }) => sum.map((t, k) => t + opacity * (255 * colour[k] - t)), [0, 0, 0]);
  };
  const nudges = [0, -0.1, 0.1, -0.05, 0.05];
  let wrong = 0;
  for (let i = 0; i < width * height; ++i) {
    const agrees = (dx, dy) => colourAt((i % width) + 0.5 + dx, Math.floor(i / width) + 0.5 + dy).every((t, k) => Math.abs(t - pixels[3 * i + k]) <= 4);
    wrong += !nudges.some((dx) => nudges.some((dy) => agrees(dx, dy)));
  }
  return wrong;
}
