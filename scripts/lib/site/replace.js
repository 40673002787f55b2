// Text substitution for the site's templates.

/**
 * Replaces the first match of `pattern`, a string or a regular expression, with the literal text `replacement`.
 * Throws if there is none, so that an edit to a template cannot silently disable a step of the build.
 */
export function replaceRequired(template, pattern, replacement) {
  const isFound = typeof pattern === 'string' ? template.includes(pattern) : pattern.test(template);
  if (!isFound) {
    throw new Error(`The build expected to find ${pattern} in a template.`);
  }
  // With a function, `$&` and the like have no special meaning in the replacement.
  return template.replace(pattern, () => replacement);
}
