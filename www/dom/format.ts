const MAGNITUDES: [number, string][] = [
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
];

/** 12,345 or 1.23 million. */
export function formatAmount(amount: number): string {
  const [unit, word] = MAGNITUDES.find(([unit]) => amount >= unit * 0.9995) ?? [];
  if (!unit) return Math.round(amount).toLocaleString('en');
  return `${Number((amount / unit).toPrecision(3)).toLocaleString('en')} ${word}`;
}

export function formatMagnification(times: number): string {
  return `${times < 100 ? Number(times.toPrecision(2)) : formatAmount(Number(times.toPrecision(3)))}×`;
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return 'labeled' in error ? String(error.labeled) : error.message;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** “1”, “1 and 2”, or “1, 2 and 3”. */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();
}

export function counted(count: number, noun: string): string {
  return `${formatAmount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
