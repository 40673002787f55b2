// Makes the site's HTML pages from their templates.
import { replaceRequired } from './replace.js';

/** Removes the line that configures Trunk. Trunk adds an attribute to that element, but leaves it in the page. */
function removeTrunkLink(html) {
  return replaceRequired(html, / *<link [^>]*data-trunk-skip[^>]*>\n?/, '');
}

/** Fills in a page's first script. It is inline, because a request for it would delay the first paint. */
export function withFirstPaintScript(template, script) {
  return replaceRequired(template, /<script id="?first-paint"?><\/script>/, `<script>${script}</script>`);
}

/** The style sheet is inline for the same reason. */
export function withPlaygroundStyle(template, css) {
  return replaceRequired(template, /<style id="?playground-style"?><\/style>/, `<style>${css}</style>`);
}

/** Returns index.html. `siteUrl` is where the site will be published: link previews need an absolute image URL. */
export function indexPage(template, siteUrl = '') {
  const needsSlash = siteUrl !== '' && !siteUrl.endsWith('/');
  const baseUrl = needsSlash ? `${siteUrl}/` : siteUrl;
  // `trunk build --minify` drops the quotes.
  const previewAttribute = /content="?preview\.png"?/;
  return replaceRequired(removeTrunkLink(template), previewAttribute, `content="${baseUrl}preview.png"`);
}

/** Returns standalone.html: the playground in one file, with `assets` inlined and no link to the article. */
export function standalonePage(template, assets) {
  const scripts = [
    // The encoders are inert text until an export needs them.
    `<script id="gif-script" type="text/plain">${assets['gif.js']}</script>`,
    `<script id="video-script" type="text/plain">${assets['video.js']}</script>`,
    `<script>${assets['playground.js']}</script>`,
  ];

  let html = removeTrunkLink(template);
  html = replaceRequired(html, /<a href="how-it-works.html".*<\/a>/, '');
  html = replaceRequired(html, '<script src="playground.js"></script>', scripts.join(''));
  return html;
}
