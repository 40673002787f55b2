// Simulates a machine with fast and slow cores. Runs in the page.

const SLOWDOWN = 3;

let delayedReplies = 0;

/** The milliseconds of work that a reply reports, or 0. It depends on the format in www/worker/messages.ts. */
function reportedWorkMs(reply) {
  return typeof reply.result === 'number' ? reply.result : 0;
}

/**
 * Makes every second worker that starts after this call take three times as long to play. Its replies are only
 * delayed, so it takes no CPU time from the other worker.
 */
export function slowEverySecondWorker() {
  let workerCount = 0;
  window.Worker = class extends Worker {
    #isSlow = workerCount++ % 2 === 1;

    set onmessage(listener) {
      super.onmessage = (event) => {
        const delayMs = this.#isSlow ? (SLOWDOWN - 1) * reportedWorkMs(event.data) : 0;
        if (delayMs > 0) {
          delayedReplies++;
          setTimeout(() => listener(event), delayMs);
        } else {
          listener(event);
        }
      };
    }
  };
}

/** Guards against reporting normal workers as slow ones, if the format of replies changes. */
export function assertWorkersWereSlowed() {
  if (delayedReplies === 0) throw new Error('No reply was delayed. Check reportedWorkMs against the worker protocol.');
}
