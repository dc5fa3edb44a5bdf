import { kindOfFence } from "../blocks";
import { headingsOfPage, type Page } from "../contents";
import { markup, type Content, type Html } from "../markup/html";
import type { Fence } from "../markup/markdown";
import type { Reference } from "../markup/references";
import type { MarkdownText } from "../../common/markdown-text";
import { renderMarkdown, type RenderSettings } from "../markup/render-markdown";
import { renderBlock } from "./block";
import { rootFrom } from "./layout";
import type { Surroundings } from "./page-frame";

/** Renders the Markdown of one page, with its links resolved and its blocks marked. */
export class PageProse {
  /** `shownAt` is the path of the page that shows the text. */
  constructor(
    private readonly page: Page,
    private readonly site: Surroundings,
    private readonly shownAt: string = page.path,
  ) {}

  /** The text that opens the page, whose headings can be linked to. */
  renderBody(): Content {
    return this.render(this.page.body, { topLevel: 2, headings: headingsOfPage(this.page) });
  }

  /** The description of a scenario, a rule or the like. */
  renderDescription(description: MarkdownText): Content {
    return this.render(description, { topLevel: 4 });
  }

  private renderFence(fence: Fence): Html {
    const { run, whyNotRun } = this.site.blocks.of(this.page).find((block) => block.fence.line === fence.line) ?? {};
    return renderBlock({ ...fence, kind: kindOfFence(fence), whyNotRun }, run);
  }

  private resolve(reference: Reference): string | undefined {
    const target = this.site.links.resolve(reference, this.page);
    if (target.kind === "as written") return target.url;
    if (target.kind !== "in the site") return undefined;
    return rootFrom(this.shownAt) + target.path + (target.fragment === undefined ? "" : `#${target.fragment}`);
  }

  private render(source: MarkdownText, settings: Pick<RenderSettings, "topLevel" | "headings">): Content {
    if (source.text.trim() === "") return undefined;
    const html = renderMarkdown(source, {
      ...settings,
      resolve: (reference) => this.resolve(reference),
      renderFence: (fence) => this.renderFence(fence),
    });
    return markup`<div class="prose">${html}</div>`;
  }
}
