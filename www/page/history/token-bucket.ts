// A token bucket rate limiter: it allows a burst of actions, and after that a steady rate.

export class TokenBucket {
  readonly #capacity: number;
  readonly #msPerToken: number;
  #tokens: number;
  #refilledAt = performance.now();

  /** The bucket starts full. */
  constructor({ capacity, msPerToken }: { capacity: number; msPerToken: number }) {
    this.#capacity = capacity;
    this.#msPerToken = msPerToken;
    this.#tokens = capacity;
  }

  /** Takes a token if there is one, and returns whether it did. */
  tryTake(): boolean {
    this.#refill();
    if (this.#tokens < 1) return false;
    this.#tokens--;
    return true;
  }

  /** How long to wait after `tryTake` has failed. */
  get msUntilNextToken(): number {
    return (1 - this.#tokens) * this.#msPerToken;
  }

  #refill(): void {
    const now = performance.now();
    const newTokens = (now - this.#refilledAt) / this.#msPerToken;
    this.#tokens = Math.min(this.#tokens + newTokens, this.#capacity);
    this.#refilledAt = now;
  }
}
