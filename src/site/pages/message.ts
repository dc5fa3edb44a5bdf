import { escapeRegExp } from "../../common/text";
import { plainText } from "../../workspace/display";
import type { Page } from "../contents";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { ProseBlocks } from "../prose-blocks";
import { anchorOfLine } from "./block";

/** Turns parts of a message into links. */
export type Linker = (text: string) => Content;

/** A failure's whole message. */
export function renderMessage(message: string, link: Linker = (text) => text): Html {
  return preformatted("message", link(plainText(message)));
}

/** Links the places that messages name, such as `README.md:6`, if they are in a page of the site. */
export class PlaceLinks {
  private readonly byUri: ReadonlyMap<string, Page>;
  private readonly place: RegExp;

  constructor(
    pages: readonly Page[],
    private readonly blocks: ProseBlocks,
  ) {
    this.byUri = new Map(pages.map((page) => [page.uri, page]));
    this.place = new RegExp(`(?<![\\w./\\\\-])(${[...this.byUri.keys()].map(escapeRegExp).join("|")}):(\\d+)`);
  }

  /** The linker for a page. `root` leads from there to the site's root. */
  from(root: string): Linker {
    return (text) =>
      text.split(this.place).map((part, index, parts) => {
        if (index % 3 === 0) return part;
        if (index % 3 === 2) return undefined;
        const [page, line] = [this.byUri.get(part), Number(parts[index + 1])];
        const words = `${part}:${parts[index + 1]}`;
        return page ? markup`<a href="${root}${page.path}${this.fragmentOf(page, line)}">${words}</a>` : words;
      });
  }

  /** Only the lines of a block that failed all have anchors. */
  private fragmentOf(page: Page, line: number): string {
    const hasAnchor = this.blocks
      .of(page)
      .some(
        ({ status, fence }) =>
          status === "failed" && line >= fence.line && line < fence.line + fence.code.split("\n").length,
      );
    return hasAnchor ? `#${anchorOfLine(line)}` : "";
  }
}
