import { posix } from "node:path";
import type { SiteFiles } from "../disk/folder";
import { FRONT_PAGE } from "../formats";
import { elementsIn, parseHtml, textContent, type HtmlElement } from "../markup/html-tree";
import { BlockWriter } from "./block-writer";

/**
 * A title for front matter. Docusaurus takes it as it is, and VitePress as Markdown inside a `script` element. A space
 * of no width keeps a tag, or some braces at the end, from meaning anything there.
 */
const inertTitle = (title: string): string => title.replace(/<(?=\S)|\}$/g, "$&\u200b");

function frontMatter(path: string, main: HtmlElement, position: number): string {
  const title = textContent(elementsIn(main.childNodes).filter(({ tagName }) => tagName === "h1"));
  const name = posix.basename(path, ".html");
  // The other fields are for Docusaurus, which would otherwise read a page as MDX, and choose its URL by its own rules.
  const fields = [
    `title: ${JSON.stringify(inertTitle(title))}`,
    `sidebar_position: ${position}`,
    ...(name === "index" ? [] : [`slug: ${JSON.stringify(name)}`]),
    "parse_number_prefixes: false",
    "mdx:\n  format: md",
  ];
  return ["---", ...fields, "---"].join("\n");
}

/** A site's pages as Markdown for VitePress and Docusaurus, with its images. The pages come in reading order. */
export function markdownFiles(files: SiteFiles): SiteFiles {
  const pages = [...files.keys()].filter((name) => name.endsWith(".html"));
  const written = pages.flatMap((path, index) => {
    const main = elementsIn(parseHtml(String(files.get(path)))).find(({ tagName }) => tagName === "main");
    if (!main) return [];
    const writer = new BlockWriter({
      isPage: (url) => url.endsWith(".html") && files.has(posix.join(posix.dirname(path), url)),
    });
    const blocks = [frontMatter(path, main, path === FRONT_PAGE ? 0 : index + 1), ...writer.write(main.childNodes)];
    return [[path.replace(/\.html$/, ".md"), `${blocks.join("\n\n")}\n`] as const];
  });
  const images = [...files].filter(([, content]) => typeof content !== "string");
  return new Map([...written, ...images]);
}
