// The time to a finished picture, beside that of another build if there is one. This runs in the page.

const SIZE = { width: 1024, height: 1024 };

const builds = await Promise.all(
  ['/some/folder/', '/baseline/'].map((site) => import(`${site}chaos-game.js`).catch(() => {})),
);

async function timed(build, link, workers) {
  const start = performance.now();
  const { image } = await build.render(link, { ...SIZE, workers });
  return { seconds: (performance.now() - start) / 1000, pixels: image.data };
}

/** The root mean square difference of a channel. */
function noise(a, b) {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return Math.sqrt(sum / (0.75 * a.length));
}

/** For each build that knows the link: the better time of two seeds, and the noise between them. */
export async function finished(link, workers = 2) {
  const runs = builds.map(() => []);
  for (const seed of [1, 2]) {
    for (const [at, build] of builds.entries())
      runs[at].push(build && (await timed(build, `${link}&seed=${seed}`, workers).catch(() => {})));
  }
  return runs.map(([a, b]) => a && { seconds: Math.min(a.seconds, b.seconds), noise: noise(a.pixels, b.pixels) });
}

/** For each build, the best of three times. */
export async function seconds(link, workers) {
  const best = builds.map(() => Number.POSITIVE_INFINITY);
  for (let run = 0; run < 3; run++) {
    for (const [at, build] of builds.entries())
      if (build) best[at] = Math.min(best[at], (await timed(build, link, workers)).seconds);
  }
  return best;
}

/** From now on, every second worker takes three times as long over its play. It sleeps, and so costs the other nothing. */
export function slowEverySecondWorker() {
  let made = 0;
  window.Worker = class extends Worker {
    #isSlow = made++ % 2 === 1;
    set onmessage(receive) {
      super.onmessage = (event) => {
        const ms = this.#isSlow && typeof event.data.result === 'number' ? 2 * event.data.result : 0;
        if (ms) setTimeout(() => receive(event), ms);
        else receive(event);
      };
    }
  };
}
