import { expect } from "chai";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { tools } from "./support";

const withoutCode = (markdown: string) => markdown.replace(/^(`{3,})[^]*?^\1/gm, "");

/** As GitHub and editors make them. */
const anchorsIn = (file: string) =>
  [...withoutCode(readFileSync(file, "utf8")).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe("the docs of the installed package", () => {
  it("have no link that leads nowhere", () => {
    const folder = tools().path("node_modules/dillspec");
    const pages = ["README.md", ...readdirSync(`${folder}/docs`).map((name) => `docs/${name}`)].filter((name) =>
      name.endsWith(".md"),
    );
    const links = pages.flatMap((page) => {
      const prose = withoutCode(readFileSync(path.join(folder, page), "utf8")).replace(/(`+).+?\1/g, "");
      return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
        page,
        target,
        anchor,
      }));
    });
    const dead = links.filter(({ page, target, anchor }) => {
      const file = path.join(folder, target ? path.join(path.dirname(page), target) : page);
      return !existsSync(file) || (anchor !== undefined && !anchorsIn(file).includes(anchor));
    });
    expect(links).to.have.length.above(pages.length);
    expect(dead).to.eql([]);
  });
});
