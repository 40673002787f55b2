// Simulates pasting from the clipboard.

/**
 * Dispatches a paste event at an element. With `withImage` the clipboard also holds an image, as it does after
 * copying cells from a spreadsheet.
 */
export function paste(locator, text, { withImage = false } = {}) {
  const dispatchPaste = (element, { text, withImage }) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    if (withImage) clipboardData.items.add(new File(['x'], 'image.png', { type: 'image/png' }));

    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    element.dispatchEvent(event);
    return { defaultPrevented: event.defaultPrevented };
  };
  return locator.evaluate(dispatchPaste, { text, withImage });
}
