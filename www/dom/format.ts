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
  return error instanceof Error ? error.message : String(error);
}
