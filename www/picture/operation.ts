// How the caller of a long operation, such as an export, cancels it and follows its progress.

export interface Operation {
  signal: AbortSignal;
  /** Gets a fraction from 0 to 1, or undefined while that is unknown. */
  progress(fraction: number | undefined): void;
}
