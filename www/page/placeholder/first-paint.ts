// Runs in the playground's <head>, long before the core has arrived on a slow connection. It sets the theme, so that a
// dark page never flashes white, and fills the page with the corners and the rule.
import { preferredTheme, systemTheme } from '../../dom/stored-theme.ts';
import { showPlaceholder } from './placeholder.ts';

const root = document.documentElement;

// An iframe must never show or print the playground around its figure, nor flash in another theme than it names.
if (/[?&#;]bare\b/i.test(location.href)) {
  root.classList.add('bare');
  root.dataset.theme = /[?&#;]theme=(light|dark)\b/.exec(location.href)?.[1] ?? systemTheme();
} else {
  root.dataset.theme = preferredTheme();
  // The parser stops at the core's script, so DOMContentLoaded would come too late.
  const observer = new MutationObserver(() => {
    const figure = document.getElementById('figure');
    const footer = document.getElementById('figure-footer');
    if (!figure || !footer) return;
    observer.disconnect();
    showPlaceholder(figure, footer);
  });
  observer.observe(root, { childList: true, subtree: true });
}
