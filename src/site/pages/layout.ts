import { markup, type Content } from "../markup/html";

/** A second guard behind the escaping: no inline script runs, and nothing is fetched from elsewhere. */
const POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src 'self' file: data:; " +
  "connect-src 'self'; base-uri 'none'";
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#2f7d46"/>' +
    '<path d="m4 8.5 3 3 5-6.5" fill="none" stroke="#fff" stroke-width="2"/></svg>',
)}`;

export interface Frame {
  readonly siteTitle: string;
  /** From the site's root. */
  readonly path: string;
  readonly title?: string;
  readonly language?: string;
  readonly main: Content;
  readonly aside?: Content;
}

/** The way from a page back to the site's root. */
export function rootFrom(path: string): string {
  return "../".repeat(path.split("/").length - 1);
}

/** A whole page. The script fills in the navigation: a copy in every page would grow with the square of their number. */
export function layout({ siteTitle, path, title, language = "en", main, aside }: Frame): string {
  const root = rootFrom(path);
  return markup`
    <!doctype html>
    <html lang="${language}" data-root="${root}" data-page="${path}">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title !== undefined && `${title.replaceAll("`", "")} · `}${siteTitle}</title>
      <link rel="icon" href="${ICON}">
      <link rel="stylesheet" href="${root}assets/site.css">
      <script src="${root}assets/contents.js"></script>
      <script src="${root}assets/site.js"></script>
    </head>
    <body>
      <a class="skip" href="#_main">Skip to content</a>
      <header class="bar">
        <button type="button" class="menu" aria-label="Contents" aria-expanded="false"></button>
        <a class="brand" dir="auto" href="${root}index.html">${siteTitle}</a>
        <div class="search" role="search">
          <input type="search" dir="auto" placeholder="Search" aria-label="Search" autocomplete="off" spellcheck="false">
          <div class="results" aria-live="polite" hidden></div>
        </div>
        <button type="button" class="theme" aria-label="Switch between light and dark"></button>
      </header>
      <div class="columns">
        <nav class="contents" aria-label="Contents"></nav>
        <main id="_main" tabindex="-1">${main}</main>
        ${aside}
      </div>
    </body>
    </html>`.markup;
}
