import type { Folder, Page } from "../contents";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { firstSentence } from "../markup/markdown";
import { counted } from "../status";
import { totals } from "./badges";

function renderCard({ path, title, text, statuses }: Page, root: string): Html {
  const troubles = totals(statuses.filter((status) => status !== "passed"));
  return markup`
    <li><a href="${root}${path}"${direction(title)}>
      <b>${withCodeSpans(title)}</b>
      <span>${withCodeSpans(firstSentence(text))}</span>
      ${statuses.length > 0 && markup`<small><bdi>${counted(statuses.length, "scenario")}</bdi>${troubles}</small>`}
    </a></li>`;
}

/** A card for each page of a folder, and then each folder in it under a heading. `root` leads to the site's root. */
export function renderCards({ entries }: Pick<Folder, "entries">, root: string, level = 2): Content {
  const cards = entries.flatMap((entry) => (entry.kind === "folder" ? [] : renderCard(entry, root)));
  const heading = Math.min(level, 6);
  const folders = entries.flatMap((folder) => {
    if (folder.kind !== "folder") return [];
    const { title, introduction } = folder;
    const name = introduction
      ? markup`<a href="${root}${introduction.path}">${withCodeSpans(title)}</a>`
      : withCodeSpans(title);
    const summary = introduction && firstSentence(introduction.text);
    return markup`
      <h${heading}${direction(title)}>${name}</h${heading}>
      ${summary && markup`<p class="note"${direction(summary)}>${withCodeSpans(summary)}</p>`}
      ${renderCards(folder, root, level + 1)}`;
  });
  return [cards.length > 0 && markup`<ul class="cards">${cards}</ul>`, folders];
}
