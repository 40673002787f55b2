// A list of listeners whose subscriptions end with an AbortSignal.

export class Emitter<Value = void> {
  /** Each listener is wrapped, so that one function can be subscribed twice. */
  readonly #subscriptions = new Set<{ listener: (value: Value) => void }>();
  readonly #lifetime: AbortSignal;

  /** All subscriptions end when `lifetime` aborts. */
  constructor(lifetime: AbortSignal) {
    this.#lifetime = lifetime;
    lifetime.addEventListener('abort', () => this.#subscriptions.clear());
  }

  /** `signal` ends this subscription early. Pass one if the listener is discarded before the emitter is. */
  subscribe(listener: (value: Value) => void, signal?: AbortSignal): void {
    if (this.#lifetime.aborted || signal?.aborted) return;
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    signal?.addEventListener('abort', () => this.#subscriptions.delete(subscription));
  }

  /** Calls the listeners in the order in which they subscribed. */
  emit(value: Value): void {
    for (const { listener } of this.#subscriptions) listener(value);
  }
}
