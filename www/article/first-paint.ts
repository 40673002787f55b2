// Runs in the article's <head>: sets the theme before the first paint, and sends the way back to the reader's figure.
import { preferredTheme } from '../dom/stored-theme.ts';

document.documentElement.dataset.theme = preferredTheme();

// The playground puts its link in this page's address.
addEventListener('DOMContentLoaded', () => {
  for (const link of document.querySelectorAll('a[href="./"]')) {
    link.setAttribute('href', `./${location.search}${location.hash}`);
  }
});
