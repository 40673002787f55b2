// Errors that the user can correct, such as a bad value in a link. The core throws errors of the same shape.
import type { ErrorDetails, Problem } from '#core';

export type LinkError = Error & ErrorDetails;

export function linkError(problem: Problem): LinkError {
  const details: ErrorDetails = { key: problem.key ?? '', problem };
  return Object.assign(new Error(problem.message), details);
}

export function isLinkError(error: unknown): error is LinkError {
  return error instanceof Error && 'problem' in error;
}

/** A problem that no single key is the cause of. */
export function generalProblem(message: string): Problem {
  return { key: undefined, text: '', span: undefined, message, labeledMessage: message };
}
