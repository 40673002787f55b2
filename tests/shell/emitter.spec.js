// Subscriptions end when their own signal aborts, or the emitter's.
import { expect, test } from '@playwright/test';
import { Emitter } from '../../www/viewer/emitter.ts';

test('a listener is no longer called once its signal aborts, and the others still are', () => {
  const emitter = new Emitter(new AbortController().signal);
  const subscription = new AbortController();
  const calls = [];
  emitter.subscribe((value) => calls.push(`ended ${value}`), subscription.signal);
  emitter.subscribe((value) => calls.push(`kept ${value}`));

  emitter.emit(1);
  subscription.abort();
  emitter.emit(2);

  expect(calls).toEqual(['ended 1', 'kept 1', 'kept 2']);
});

test("no listener is called once the emitter's signal aborts", () => {
  const lifetime = new AbortController();
  const emitter = new Emitter(lifetime.signal);
  const calls = [];
  emitter.subscribe((value) => calls.push(`early ${value}`));

  emitter.emit(1);
  lifetime.abort();
  emitter.subscribe((value) => calls.push(`late ${value}`));
  emitter.emit(2);

  expect(calls).toEqual(['early 1']);
});

test('a listener whose signal aborts before or during an emit is skipped', () => {
  const emitter = new Emitter(new AbortController().signal);
  const subscription = new AbortController();
  const calls = [];
  emitter.subscribe(() => calls.push('aborted before'), AbortSignal.abort());
  emitter.subscribe(() => subscription.abort());
  emitter.subscribe(() => calls.push('aborted during'), subscription.signal);
  emitter.subscribe(() => calls.push('kept'));

  emitter.emit();

  expect(calls).toEqual(['kept']);
});
