// "Write your own jump": typing formulas, their errors, knobs, examples, and formulas in the element.
import { SEEDED } from './support/playground.js';
import { centerOf, dragHandle, touchGesture } from './support/pointer.js';
import { expect, SEEDED_ATTRIBUTES, test } from './support/post.js';

const SECTION = 'Write your own jump';
const MAP = 'The point z jumps to';
const ALLOW = 'But only if';

/** Runs in the page: the total variation distance between the pictures of two links, in the view of the first. */
async function densityDistance({ site, links }) {
  const { render } = await import(`${site}chaos-game.js`);
  const size = { width: 23, height: 23 };
  const [x, y, halfSide] = (await render(`${links[0]}&count=1`, size)).view;
  // Off center, no line of a figure lies along the edge of a pixel.
  const keys = `count=1M&seed=1&view=${x + 0.013 * halfSide},${y + 0.007 * halfSide},${halfSide}`;
  const [first, second] = await Promise.all(links.map((link) => render(`${link}&${keys}`, size)));
  return first.counts.reduce((sum, count, pixel) => sum + Math.abs(count - second.counts[pixel]), 0) / 2e6;
}

test('the editor starts from the formula of the game, which plays the same figure', async ({ app, page }) => {
  const games = [
    ['n=5&r=0.6', 'z+r*(t-z)'],
    ['n=4&r=0.58&turn=18&rule=no-repeat', 'z+r*exp(i*18°)*(t-z)'],
    ['r=0.7&turn=0;-20;100', /^z\+r\*\(t-z\);\nz\+r\*exp/],
    ['moves=0.6,10,1;0.7,0,3;1.2,0,2', /^z\+if\(u<0.166667,/],
    ['n=5&jump=side&r=0.8&extra=center', /;\nz\+r\*\(t-z\)$/],
    ['preset=fern', /^\(0,0.16y\);\n\(0.85x\+0.04y,/],
    ['preset=gasket', /^2\+1.732051\^2\/conj\(z-2\);/],
    ['traces=2,2', /^\(1z\+0\)|^\(1\*z/],
    ['julia=-0.4,0.6', 'sqrt(z-c);\n-sqrt(z-c)'],
  ];
  for (const [link, formula] of games) {
    await app.open(link);
    await app.expandSection(SECTION);
    await expect(app.field(MAP)).toHaveValue(formula);

    await app.field(MAP).press('Control+End');
    await page.keyboard.type('+0');
    await expect.poll(() => app.linkValue('map')).toMatch(/\+0$/);
    const links = [link, await app.link()];
    expect(await page.evaluate(densityDistance, { site: app.site, links }), link).toBeLessThan(0.02);
  }
});

test('the picture follows the typing, and a half-typed formula keeps it and is marked', async ({ app, page }) => {
  await app.open(`n=5&${SEEDED}`);
  await app.expandSection(SECTION);
  await app.field(MAP).fill('z + 0.9(t - z)/d');
  const link = `n=5&map=z%2B0.9%28t-z%29/d&${SEEDED}`;
  await app.expectLink(link);
  await app.expectPicture(link);

  await app.field(MAP).fill('  √z + sni(z)');
  await expect(app.errors).toHaveText('“sni” is not a known name. Did you mean “sin”?');
  await expect(page.locator('.formula mark')).toHaveText('sni');
  await app.expectPicture(link);

  await app.field(MAP).fill('<b>z</b>');
  await expect(page.locator('.formula mark')).toHaveText('<');
  await expect(page.locator('.formula b')).toHaveCount(0);

  await app.field(MAP).fill('z / 0');
  await expect(app.errors).toContainText('divides by zero');
  await app.expectPicture(link);

  await app.field(MAP).fill('z + 0.9(t - z)/d');
  await app.field(ALLOW).fill('k != j');
  await expect(app.errors).toHaveCount(0);
  await expect(app.field(MAP)).toHaveValue('z + 0.9(t - z)/d');
  await expect.poll(() => app.linkValue('allow')).toBe('k!=j');
  await app.expectPictureOfAddress();
});

test('the field stays in place when a formula hides the controls above it', async ({ app }) => {
  await app.open('preset=julia');
  await app.expandSection(SECTION);
  await expect.poll(async () => (await app.field(MAP).boundingBox()).y).toBeLessThan(200);
  const { y } = await app.field(MAP).boundingBox();
  for (const formula of ['z+r*(t-z)/2', '(y,1-x^2)', 't+z/2']) {
    await app.field(MAP).fill(formula);
    expect((await app.field(MAP).boundingBox()).y).toBeCloseTo(y, -0.5);
  }
});

test('a link with a broken formula opens the editor on it', async ({ app, page }) => {
  await app.open('n=5&map=z/2+cso(t)');
  await expect(app.field(MAP)).toHaveValue('z/2+cso(t)');
  await expect(page.locator('.formula mark')).toHaveText('cso');
});

test('a knob gets a slider while it is used, and keeps its value through retyping', async ({ app, page }) => {
  await app.open('map=z/2+t');
  const slider = page.getByRole('slider', { name: 'a slider' });
  await expect(slider).toBeHidden();

  await app.field(MAP).fill('a*z/2+t');
  await slider.fill('0.75');
  await expect.poll(() => app.linkValue('a')).toBe('0.75');

  await app.field(MAP).fill('z/2+t');
  await app.expectLink('map=z/2%2Bt');
  await expect(page.locator('.notices .note')).toHaveCount(0);
  await app.field(MAP).fill('z/2+a*t');
  await expect.poll(() => app.linkValue('a')).toBe('0.75');

  await app.type('a', '30');
  await expect(slider).toHaveValue('30');
});

test('a complex knob is dragged on the figure', async ({ app }) => {
  await app.open(`map=a*z+t&a=0.3+0.2i&view=0,0,2&${SEEDED}`);
  await dragHandle(app, /^a\. Arrow/, { right: 0.2, up: -0.5 });
  await expect.poll(() => app.linkValue('a')).toMatch(/^0\.(49|5)\d*-0\.(29|3)\d*i$/);
  await app.expectPictureOfAddress();
});

test('every example draws, and every listed name and function is understood', async ({ app, page }) => {
  await app.open('count=300k');
  await app.expandSection(SECTION);
  for (const example of await page.locator('.formula-examples button').all()) {
    const previousLink = await app.link();
    await example.click();
    await expect.poll(() => app.link()).not.toBe(previousLink);
    await app.expectDone();
    expect(await app.ink()).toBeGreaterThan(0.01);
    await expect(app.errors).toHaveCount(0);
  }

  await app.open();
  await app.expandSection(SECTION);
  const words = await page.locator('.formula-words button').all();
  expect(words).toHaveLength(41);
  for (const word of words) {
    await app.field(ALLOW).fill('');
    await word.click();
    expect((await app.field(ALLOW).inputValue()).trim()).toContain(await word.textContent());
    await expect(app.errors.filter({ hasText: 'known name' })).toHaveCount(0);
  }
});

test('step mode follows a formula, and a morph plays on through ratios that have no figure', async ({ app, page }) => {
  await page.goto(`${app.site}?map=t/4+(0,0.1)+z^2/4&start=1,0&step=0&picks=2`);
  await app.button('Roll the dice').click();
  await expect(page.locator('.narration').first()).toContainText('Jump 1: you picked corner 2');

  await app.open('r=0.6&morph=1.9&map=z+2r*(t-z)');
  await app.expectAnimation(5);
  await expect.poll(() => app.ink(), { timeout: 20_000 }).toBe(0);
  await expect(app.errors).toHaveCount(0);
});

test('the element takes formulas and knobs as attributes and as controls', async ({ app, openPost, page }) => {
  const element = await openPost(
    `<chaos-game n="5" map="z + a*(t-z)/d" allow="d<2" a="0.9" controls="map a b" ${SEEDED_ATTRIBUTES}></chaos-game>`,
  );
  const link = (a) => `n=5&map=z%2Ba%2A%28t-z%29/d&allow=d%3C2&a=${a}&${SEEDED}`;
  await expect(element).toHaveJSProperty('value', link(0.9));
  await expect(app.field(MAP)).toHaveValue('z+a*(t-z)/d');
  await expect(page.getByRole('slider')).toHaveCount(1);

  await page.getByRole('slider').fill('0.7');
  await expect(element).toHaveJSProperty('value', link(0.7));
  await app.expectPicture(link(0.7), element.locator('.stage > canvas'));
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('signs and names are tapped in, and a knob is dragged by touch', async ({ app, page }) => {
    await app.open('map=t&view=0,0,2');
    await app.field(MAP).tap();
    await app.field(MAP).press('End');
    for (const name of ['+', 'z', '/']) await app.button(name).tap();
    await page.keyboard.type('2');
    await expect.poll(() => app.linkValue('map')).toBe('t+z/2');
    await expect(app.field(MAP)).toBeFocused();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await app.open('map=a*z+t&a=0.3+0.2i&view=0,0,2');
    const [x, y] = await centerOf(page.getByRole('button', { name: /^a\. Arrow/ }));
    await touchGesture(page, [[{ x, y }], [{ x, y: y + 45 }]]);
    await expect.poll(() => app.linkValue('a')).toMatch(/^0\.\d+-0\.\d+i$/);
  });
});
