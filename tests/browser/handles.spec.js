// Which buttons, fingers and keys move a handle on a figure, and which are left to the browser.
import { centerOf } from './support/pointer.js';
import { expect, test } from './support/post.js';

const LINK = 'view=0,0,2&count=9k&markers=on';

/** Opens a post that scrolls, with a triangle whose corners are handles. */
async function openTriangle(openPost) {
  const element = await openPost(`
    <chaos-game link="${LINK}" controls="vertices" style="width:600px"></chaos-game>
    <div style="height:3000px"></div>`);
  await expect(element.locator('.frame.ready')).toBeVisible();
  return { element, handles: element.locator('.marker.handle') };
}

test('Escape gives the wheel back to the page while a handle has the focus', async ({ openPost, page }) => {
  const { element, handles } = await openTriangle(openPost);
  await handles.first().click();
  await expect(element.locator('.stage')).toContainClass('captures-scroll');

  await page.keyboard.press('Escape');
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
});

test('only the primary button drags a handle', async ({ openPost, page }) => {
  const { element, handles } = await openTriangle(openPost);
  const linkAfterDrag = async (button) => {
    const [x, y] = await centerOf(handles.first());
    await page.mouse.move(x, y);
    await page.mouse.down({ button });
    await page.mouse.move(x + 40, y, { steps: 3 });
    await page.mouse.up({ button });
    return element.evaluate(({ value }) => value);
  };
  expect(await linkAfterDrag('right')).toBe(LINK);
  expect(await linkAfterDrag('middle')).toBe(LINK);
  expect(await linkAfterDrag('left')).toMatch(/^points=/);
});

test('a second finger neither takes over nor ends the drag of a handle', async ({ openPost, page }) => {
  const { handles } = await openTriangle(openPost);
  const [x, y] = await centerOf(handles.first());
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const first = (right) => ({ id: 0, x: x + right, y });
  const second = (up) => ({ id: 1, x: x + 45, y: y - up });
  const expectHandleAt = (right) =>
    expect.poll(() => centerOf(handles.first())).toEqual([expect.closeTo(x + right, -0.5), expect.closeTo(y, -0.5)]);

  await touch('touchStart', first(0));
  await touch('touchMove', first(40));
  await expectHandleAt(40);
  await touch('touchStart', first(40), second(0));
  await touch('touchMove', first(40), second(80));
  await touch('touchEnd', second(80));
  await touch('touchMove', first(90));
  await expectHandleAt(90);
});

test('a handle leaves an arrow key with Alt, Control or Meta to the browser', async ({ openPost, page }) => {
  const { element, handles } = await openTriangle(openPost);
  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('keydown', (event) => {
      if (event.key === 'ArrowLeft') window.prevented.push(event.defaultPrevented);
      // Alt+Left would leave the post.
      event.preventDefault();
    });
  });
  for (const modifier of ['Alt', 'Control', 'Meta']) await handles.first().press(`${modifier}+ArrowLeft`);
  await expect(element).toHaveJSProperty('value', LINK);

  await handles.first().press('Shift+ArrowLeft');
  expect(await page.evaluate(() => window.prevented)).toEqual([false, false, false, true]);
});
