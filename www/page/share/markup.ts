// Writes the attributes of a tag, in HTML or in MDX.

/** MDX is written as JSX, in which `style` is an object and not a string. */
export type Syntax = 'html' | 'mdx';

/** CSS values, by the names of their properties. */
export type Style = Record<string, string>;

/** Leaves out the attributes whose values are empty. */
export function formatAttributes(attributes: Record<string, string>): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`)
    .join(' ');
}

/** The whole `style` attribute. */
export function formatStyle(style: Style, syntax: Syntax): string {
  const entries = Object.entries(style);
  if (syntax === 'html') return formatAttributes({ style: entries.map((entry) => entry.join(':')).join(';') });
  const properties = entries.map(([name, value]) => `${camelCase(name)}: ${JSON.stringify(value)}`);
  return `style={{ ${properties.join(', ')} }}`;
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
