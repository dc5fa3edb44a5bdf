import { expect } from "chai";
import fs from "node:fs";
import { restoreFrontPage, writeSite } from "../../../src/site/disk/folder";
import { imagePath } from "../../../src/site/disk/seal";
import { filesIn, PIXEL, scratchFolder } from "../support";

describe("a site's folder", () => {
  const at = scratchFolder();
  const write = (folder: string, ...pages: string[]) =>
    writeSite(at(folder), new Map(["index.html", ...pages].map((name) => [name, `<p>\n${name}`])));
  const names = (folder: string) => Object.keys(filesIn(at(folder))).filter((name) => !/^(index|assets)\b/.test(name));

  it("loses its stale pages and the folders that they empty", () => {
    write("stale", "a/b/old.html", "kept.html");
    write("stale", "kept.html");
    expect(fs.readdirSync(at("stale"))).to.have.members(["assets", "index.html", "kept.html"]);
  });

  it("keeps others' files, copies of its pages, edited pages, empty folders and a site within it", () => {
    write("shared", "a/old.html", "edited.html");
    write("shared/v1", "page.html");
    fs.writeFileSync(at("shared/a/mine.html"), "mine");
    fs.copyFileSync(at("shared/a/old.html"), at("shared/copy.html"));
    fs.writeFileSync(at("shared/edited.html"), `!${fs.readFileSync(at("shared/edited.html"), "utf8")}`);
    fs.mkdirSync(at("shared/empty"));
    write("shared");
    expect(names("shared")).to.include.members(["a/mine.html", "copy.html", "edited.html", "v1/page.html"]);
    expect(names("shared")).not.to.include("a/old.html");
    expect(fs.existsSync(at("shared/empty"))).to.equal(true);
  });

  it("overwrites nothing that it did not write, and then writes nothing at all", () => {
    write("taken", "old.html");
    fs.writeFileSync(at("taken/mine.html"), "mine");
    const before = filesIn(at("taken"));
    expect(() => write("taken", "new.html", "mine.html")).to.throw("mine.html is in the way");
    expect(filesIn(at("taken"))).to.deep.equal(before);
  });

  it("neither writes nor deletes through a link", () => {
    write("linked", "a/page.html");
    fs.renameSync(at("linked/a"), at("elsewhere"));
    fs.symlinkSync(at("elsewhere"), at("linked/a"));
    expect(() => write("linked", "a/new.html")).to.throw("a is in the way");
    write("linked");
    expect(names("elsewhere")).to.deep.equal(["page.html"]);
  });

  it("knows its files after Git has changed their line endings", () => {
    write("crlf", "old.html");
    for (const [name, text] of Object.entries(filesIn(at("crlf")))) {
      fs.writeFileSync(at("crlf", name), text.replaceAll("\n", "\r\n"));
    }
    write("crlf");
    expect(names("crlf")).to.deep.equal([]);
  });

  it("loses the images that it copied and no longer needs, but not others", () => {
    const copy = imagePath(PIXEL, ".png");
    writeSite(at("images"), new Map([[copy, PIXEL]]));
    expect(fs.readFileSync(at("images", copy))).to.deep.equal(PIXEL);
    fs.writeFileSync(at("images/assets/images/mine.png"), PIXEL);
    write("images");
    expect(fs.readdirSync(at("images/assets/images"))).to.deep.equal(["mine.png"]);
  });

  it("writes its front page in place, as Windows does not let an open file be replaced", () => {
    write("open");
    const held = fs.openSync(at("open/index.html"), "r");
    writeSite(at("open"), new Map([["index.html", "the second"]]));
    expect(fs.readFileSync(held, "utf8")).to.contain("the second");
    fs.closeSync(held);
  });

  it("restores a front page only if it is empty", () => {
    write("front");
    const before = filesIn(at("front"));
    fs.writeFileSync(at("front/index.html"), "mine");
    restoreFrontPage(at("front"));
    expect(filesIn(at("front"))["index.html"]).to.equal("mine");
    fs.truncateSync(at("front/index.html"));
    restoreFrontPage(at("front"));
    expect(filesIn(at("front"))).to.deep.equal(before);
  });
});
