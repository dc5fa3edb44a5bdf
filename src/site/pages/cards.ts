import { counted } from "../../common/text";
import { scenariosOf } from "../../report/model";
import type { Folder, Page } from "../contents";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { firstSentence } from "../markup/summary";
import { totals } from "./badges";
import { headingItems } from "./outline";

const MOST_NAMED_PARTS = 3;

/** A sentence that says what a page holds: its first, or else one made from the titles of its parts. */
function summaryOf(page: Page): string {
  const sentence = firstSentence(page.body);
  if (sentence !== "") return sentence;
  const headings = headingItems(page).flatMap(({ title, depth }) => (depth === 0 ? title : []));
  const scenarios = page.kind === "feature" ? scenariosOf(page.feature).flatMap(({ name }) => name || []) : [];
  const parts = [...headings, ...scenarios].map((title) => `“${title}”`);
  const others = parts.splice(MOST_NAMED_PARTS).length;
  if (others > 0) parts.push(`${others} more`);
  return parts.length > 0 ? `Covers ${new Intl.ListFormat("en-GB").format(parts)}.` : "";
}

function renderCard(page: Page, root: string): Html {
  const { path, title, statuses } = page;
  const notPassed = totals(statuses.filter((status) => status !== "passed"));
  return markup`
    <li><a href="${root}${path}"${direction(title)}>
      <b>${withCodeSpans(title)}</b>
      <span>${withCodeSpans(summaryOf(page))}</span>
      ${statuses.length > 0 && markup`<small><bdi>${counted(statuses.length, "scenario")}</bdi>${notPassed}</small>`}
    </a></li>`;
}

function renderFolder(folder: Folder, root: string, level: number): Html {
  const { title, introduction } = folder;
  const heading = Math.min(level, 6);
  const name = withCodeSpans(title);
  const summary = introduction && firstSentence(introduction.body);
  return markup`
    <h${heading}${direction(title)}>${introduction ? markup`<a href="${root}${introduction.path}">${name}</a>` : name}</h${heading}>
    ${summary && markup`<p class="note"${direction(summary)}>${withCodeSpans(summary)}</p>`}
    ${renderCards(folder, root, level + 1)}`;
}

/** A card for each page of a folder, and each folder in it under a heading. `root` leads to the site's root. */
export function renderCards({ entries }: Pick<Folder, "entries">, root: string, level = 2): Content {
  const groups: (Page[] | Folder)[] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (entry.kind === "folder") groups.push(entry);
    else if (Array.isArray(last)) last.push(entry);
    else groups.push([entry]);
  }
  return groups.map((group) =>
    Array.isArray(group)
      ? markup`<ul class="cards">${group.map((page) => renderCard(page, root))}</ul>`
      : renderFolder(group, root, level),
  );
}
