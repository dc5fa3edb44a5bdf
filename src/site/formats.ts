/** The extension of a page in each format that a site can be written in. */
export const PAGE_EXTENSIONS = { html: ".html", markdown: ".md" } as const;

export type SiteFormat = keyof typeof PAGE_EXTENSIONS;

export const SITE_FORMATS = Object.keys(PAGE_EXTENSIONS) as readonly SiteFormat[];

/** Whether a value names a format. */
export const isSiteFormat = (value: unknown): value is SiteFormat => SITE_FORMATS.some((format) => format === value);

/** The name of the front page. Cucumber empties this file as it starts, if it is the formatter's target. */
export const frontPageOf = (format: SiteFormat): string => `index${PAGE_EXTENSIONS[format]}`;

/** The front page of the HTML site. */
export const FRONT_PAGE: string = frontPageOf("html");
