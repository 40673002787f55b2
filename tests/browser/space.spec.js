// Three-dimensional games: the camera, spin, their controls, step mode and exports.
import { downloadExport } from './support/export-dialog.js';
import { centerOf, closeToMidpoint, touchGesture, waitForAnimations } from './support/pointer.js';
import { expect, recordedEvents, test } from './support/post.js';

const RADIANS_PER_DEGREE = Math.PI / 180;
/** How far the camera turns in a drag across the stage's shorter side. */
const DEGREES_PER_STAGE = 200;

/** Drags the figure by a distance in CSS pixels. */
async function dragFigure(page, { right, down }) {
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(300 + right, 300 + down, { steps: 6 });
  await page.mouse.up();
}

async function degreesPerPixel(app) {
  const side = await app.stage.evaluate((stage) => Math.min(stage.clientWidth, stage.clientHeight));
  return DEGREES_PER_STAGE / side;
}

/** The link's camera, in degrees. */
async function cameraOf(app) {
  const angles = await app.linkNumbers('camera');
  expect(angles).toHaveLength(2);
  const [yaw, pitch] = angles;
  return { yaw, pitch };
}

test('a drag turns the camera as far as the pole, and ends on the full-quality picture', async ({ app, page }) => {
  await app.open('preset=sponge&camera=0,0&seed=1');
  const degrees = await degreesPerPixel(app);

  await dragFigure(page, { right: 90, down: 60 });
  const expectedCamera = { yaw: expect.closeTo(90 * degrees, 0), pitch: expect.closeTo(60 * degrees, 0) };
  await expect.poll(() => cameraOf(app)).toEqual(expectedCamera);
  await app.expectDone();
  await app.expectPictureOfAddress();

  await dragFigure(page, { right: 0, down: 400 });
  await expect.poll(() => cameraOf(app)).toMatchObject({ pitch: 90 });
  expect(await app.linkValue('view')).toBeNull();
});

test('arrow keys turn the camera, and with Shift they pan', async ({ app, page }) => {
  await app.open('solid=tetrahedron&camera=10,20');
  await app.stage.focus();

  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect.poll(() => cameraOf(app)).toEqual({ yaw: 20, pitch: 15 });

  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(() => app.linkNumbers('view')).toHaveLength(3);
  expect(await cameraOf(app)).toEqual({ yaw: 20, pitch: 15 });
});

test('a zoomed view turns about the surface point at its center', async ({ app, page }) => {
  await app.open('solid=cube&camera=0,0&view=0.1,0.2,1e-9');
  await app.stage.focus();
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => cameraOf(app)).toEqual({ yaw: 5, pitch: 0 });

  // The cube's corners are on the unit sphere, so its front face is at a depth of 1/√3.
  const yaw = 5 * RADIANS_PER_DEGREE;
  const expectedX = 0.1 * Math.cos(yaw) + Math.sin(yaw) / Math.sqrt(3);
  expect(await app.linkNumbers('view')).toEqual([expect.closeTo(expectedX, 9), expect.closeTo(0.2, 9), 1e-9]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('one finger turns the camera, and two fingers zoom', async ({ app, page }) => {
    const fingersAt = (...xs) => xs.map((x) => ({ x, y: 250 }));
    await app.open('solid=octahedron&camera=0,0');
    const degrees = await degreesPerPixel(app);

    await touchGesture(page, [fingersAt(200), fingersAt(180), fingersAt(140)]);
    const expectedCamera = { yaw: expect.closeTo(-60 * degrees, 0), pitch: 0 };
    await expect.poll(() => cameraOf(app)).toEqual(expectedCamera);

    await touchGesture(page, [fingersAt(170, 230), fingersAt(150, 250), fingersAt(110, 290)]);
    const viewHalfSide = async () => (await app.linkNumbers('view'))?.[2];
    await expect.poll(viewHalfSide).toBeLessThan(0.5);
    expect(await cameraOf(app)).toEqual(expectedCamera);
  });
});

/** Runs in the page: the fraction of the figure's bounding box that is drawn on. */
function measureBoundingBoxCoverage(canvas) {
  const pixels = new Uint32Array(pixelsOf(canvas).buffer);
  const columns = new Set();
  const rows = new Set();
  let drawnPixels = 0;
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index] === pixels[0]) continue;
    drawnPixels++;
    columns.add(index % canvas.width);
    rows.add(Math.floor(index / canvas.width));
  }
  return drawnPixels / (columns.size * rows.size);
}

test('the tetrahedron is a filled square from an edge, and has holes from a corner', async ({ app }) => {
  const coverage = async () => {
    await app.expectDone();
    return app.canvas.evaluate(measureBoundingBoxCoverage);
  };
  await app.open('solid=tetrahedron&camera=10,10&shade=xray');

  await app.button('Edge').click();
  await expect.poll(() => cameraOf(app)).toEqual({ yaw: 0, pitch: 0 });
  await expect.poll(coverage).toBeGreaterThan(0.99);

  await app.button('Corner').click();
  await expect.poll(coverage).toBeLessThan(0.5);
  const absolutePitch = async () => Math.abs((await cameraOf(app)).pitch);
  await expect.poll(absolutePitch).toBeCloseTo(Math.asin(1 / Math.sqrt(3)) / RADIANS_PER_DEGREE, 9);
});

test('a spinning figure writes its camera to the link only when paused', async ({ app, page }) => {
  await page.goto(`${app.site}?solid=tetrahedron&camera=0,20&spin=60`);
  await app.expectAnimation(6);
  expect(await cameraOf(app)).toEqual({ yaw: 0, pitch: 20 });

  await app.button('Pause').click();
  await expect.poll(() => cameraOf(app)).not.toMatchObject({ yaw: 0 });
  await app.expectPictureOfAddress();
});

test('with reduced motion, an element does not spin', async ({ openPost, app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const element = await openPost('<chaos-game solid="tetrahedron" camera="0,20" spin="60"></chaos-game>');
  await app.expectPicture('solid=tetrahedron&camera=0,20', element.locator('canvas'));
});

test('choosing a solid swaps the 2D controls for the 3D ones, and "flat" swaps them back', async ({ app, page }) => {
  const controls2d = [
    app.field('Turn'),
    page.getByText('Holes and cutouts'),
    page.getByRole('radio', { name: 'A side' }),
  ];
  const controls3d = [
    app.button('Edge'),
    page.getByRole('combobox', { name: 'Solid' }),
    page.getByRole('radio', { name: 'X-ray' }),
  ];
  const expectControls = async ({ visible, hidden }) => {
    for (const control of visible) await expect(control).toBeVisible();
    for (const control of hidden) await expect(control).toBeHidden();
  };
  await app.open('n=5&r=0.6&turn=10&hole=0,0,0.1');
  await app.expandAllSections();
  await expectControls({ visible: controls2d, hidden: controls3d });

  await app.button('3D').click();
  await expect.poll(() => app.linkValue('solid')).toBe('cube');
  await expectControls({ visible: controls3d, hidden: controls2d });

  await page.getByRole('combobox', { name: 'Solid' }).selectOption('flat');
  await app.expectLink('n=5&r=0.6&turn=10&hole=0,0,0.1');
  await expectControls({ visible: controls2d, hidden: controls3d });
});

test("step mode draws a cube's edges, and jumps halfway to a clicked corner", async ({ app, page }) => {
  await app.open('solid=cube&start=0,0,0&picks=2&step=1');
  const edgePaths = await page.locator('.edges').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  // Each edge starts with a "move to" command.
  expect(edgePaths.join('').match(/M/g)).toHaveLength(12);

  const walker = page.locator('.trail .walker');
  const corner = page.locator('.marker:visible', { hasText: /^7$/ });
  await waitForAnimations(walker);
  const walkerPosition = await centerOf(walker);
  const cornerPosition = await centerOf(corner);
  await corner.click();
  await expect.poll(() => centerOf(walker)).toEqual(closeToMidpoint(walkerPosition, cornerPosition));
});

test('step mode in 3D bounds the distance to the attractor, and has no target game', async ({ app, page }) => {
  await app.open('solid=octahedron&camera=0,0&view=0,0,2&start=0,0,2&step=3');
  await app.button('How close?').click();
  const explanation = page.getByText(/^Each jump multiplies the distance to the fractal by 0.5 or less/);
  const text = await explanation.filter({ visible: true }).textContent();
  const statedPixels = Number(/, or ([\d.]+) pixels/.exec(text)[1]);

  // The start is 1 unit from the nearest corner, three jumps halve that three times, and the view spans 4 units.
  const side = await app.canvas.evaluate(({ width, height }) => Math.min(width, height));
  const expectedPixels = (side / 4) * 0.5 ** 3;
  expect(statedPixels / expectedPixels).toBeCloseTo(1, 1);
  await expect(app.button('Target game')).toBeHidden();
});

test('Share offers the controls of a solid, and its preview shows each one', async ({ app, page }) => {
  await app.open('preset=sponge');
  await app.button('Share').click();
  await page.getByRole('radio', { name: 'HTML' }).check();
  const checkboxes = await page.getByRole('group', { name: 'Let readers change' }).getByRole('checkbox').all();
  for (const checkbox of checkboxes) await checkbox.check();

  const preview = page.getByRole('dialog').locator('chaos-game');
  await expect(preview).toHaveAttribute('link', /controls=solid;r;rule;camera;shade;spin;step/);
  for (const label of ['Solid', 'Ratio', 'Rule', 'Look at', 'Shade', 'Spin']) {
    await expect(preview.getByText(label, { exact: true })).toBeVisible();
  }
});

test('a spin exports as a GIF of one full turn', async ({ app, page }) => {
  await app.open('solid=cube&camera=0,0&spin=300&count=500k&shade=xray&palette=ink');
  await app.button('Export').click();
  await page.getByLabel('seconds').fill('1.2');
  const gif = await downloadExport(app, 'GIF', 120, 120);
  const inks = await page.evaluate(async (base64) => {
    const { frames } = await decodeGif(base64);
    return frames.map((frame) => inkOf(frame));
  }, gif.toString('base64'));
  expect(inks).toHaveLength(24);

  // Frames are 15° apart, and the width of a cube's outline is proportional to |cos yaw| + |sin yaw|.
  const { yaw: firstYaw } = await cameraOf(app);
  const inkPerWidth = inks.map((ink, frame) => {
    const yaw = (firstYaw + 15 * frame) * RADIANS_PER_DEGREE;
    return ink / (Math.abs(Math.cos(yaw)) + Math.abs(Math.sin(yaw)));
  });
  expect(Math.max(...inkPerWidth) / Math.min(...inkPerWidth)).toBeLessThan(1.06);
});

test('CSV and PLY exports hold the same 3D points', async ({ app }) => {
  const exportText = async (format) => {
    await app.open('solid=cube&count=500&seed=1');
    await app.button('Export').click();
    const file = await downloadExport(app, format, 100, 100);
    return file.toString();
  };

  const csv = await exportText('CSV');
  const [header, ...rows] = csv.trim().split('\n');
  expect(header).toBe('x,y,z');
  expect(rows).toHaveLength(500);

  const ply = await exportText('PLY');
  const plyBody = ply.split('end_header\n')[1].trim();
  expect(plyBody).toBe(rows.join('\n').replaceAll(',', ' '));
});

test('an element fires `change` after a drag, and its 3D controls do not overflow', async ({ openPost, page }) => {
  const element = await openPost(
    '<chaos-game solid="octahedron" camera="0,0" controls="solid camera shade spin" style="width: 600px"></chaos-game>',
  );
  await expect.poll(() => recordedEvents(page)).toHaveLength(1);
  await page.evaluate(() => {
    addEventListener('change', ({ target }) => {
      window.changedValue = target.value;
    });
  });

  await dragFigure(page, { right: 45, down: 0 });
  await expect.poll(() => page.evaluate(() => window.changedValue)).toBe('solid=octahedron&camera=20,0');

  const controls = element.locator('[part~=controls]');
  const overflow = await controls.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight);
  expect(overflow).toBeLessThanOrEqual(1);
});
