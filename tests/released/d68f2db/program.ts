// A program that uses every export and type of the npm package.
import {
  type ChaosGameElement,
  type ChaosGameEventMap,
  type Description,
  describe,
  type Rendered,
  type RenderOptions,
  render,
} from 'chaos-game';

async function report({ detail }: ChaosGameEventMap['done']): Promise<void> {
  const options: RenderOptions = { width: 1, height: 1, workers: 2, signal: new AbortController().signal };
  const { counts, image, points, view }: Rendered = await render('count=7&view=0,0,2', options);
  const drawn: [Uint32Array, ImageData, number, [number, number, number]] = [counts, image, points, view];
  const { link, warnings, dimension }: Description = await describe('R=2/3');
  const known: [string, string[], number?, boolean?] = [link, warnings, dimension?.value, dimension?.exact];
  document.title = [detail.points, element.points, drawn[0], drawn[1].width, ...drawn.slice(2), ...known].join();
}

const element: ChaosGameElement = document.createElement('chaos-game');
element.setAttribute('count', '1k');
element.addEventListener('done', report);
element.addEventListener('error', ({ detail }) => {
  document.title = detail.key + detail.message;
});
document.body.append(element);
element.pause();
element.play();

// @ts-expect-error: a size is required.
export const unsized = () => render('n=3');
