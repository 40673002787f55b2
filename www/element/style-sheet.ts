// The styles of the element's shadow tree. A constructed style sheet needs no permission from a
// Content-Security-Policy, but works only in the document that it was made for, so each document gets its own.
import css from '#text/element-css';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Undefined for a document that has no window. */
export function styleSheetFor(document: Document): CSSStyleSheet | undefined {
  if (!sheets.has(document) && document.defaultView) {
    const sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(document, sheet);
  }
  return sheets.get(document);
}
