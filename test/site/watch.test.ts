import { expect } from "chai";
import { get } from "node:http";
import { EditFilter, isIgnored, reportsOf } from "../../src/living-docs/watch/changes";
import { SiteServer } from "../../src/living-docs/watch/server";

describe("a change under the watcher", () => {
  /** A filter that was idle until 1000, built until 2000, ran scenarios until 3000, and is idle again. */
  function filterAfterRun() {
    const filter = new EditFilter();
    filter.enter("building", 1000);
    filter.enter("running", 2000);
    filter.enter("idle", 3000);
    return filter;
  }

  it("is an edit if nothing was running", () => {
    expect(filterAfterRun().isEdit("data/prices.csv", 3500)).to.equal(true);
  });

  it("is the build's if it was written then, however late it is noticed, and after a build by hand too", () => {
    const filter = filterAfterRun();
    expect(filter.isEdit("dist/a.js", 1500)).to.equal(false);
    expect([filter.isEdit("dist/a.js", 3500), filter.isEdit("dist/b.js", 3500)]).to.deep.equal([true, true]);
    filter.enter("building", 4000);
    expect(["a", "b", "c"].filter((name) => filter.isEdit(`dist/${name}.js`, 4500))).to.deep.equal([]);
  });

  it("is an edit during the build where the author works, but only once for a file that the build writes", () => {
    const filter = filterAfterRun();
    filter.isEdit("lib/a.js", 500);
    const twice = (uri: string) => [filter.isEdit(uri, 1400), filter.isEdit(uri, 1600)];
    expect(["lib/a.js", "lib/b.js", "src/version.ts"].map(twice)).to.deep.equal([
      [true, true],
      [true, false],
      [true, false],
    ]);
  });

  it("is an edit during the scenarios only if it is code, or where the author works", () => {
    const uris = ["bin/jar.js", "package.json", "features/fixtures/a.txt", "shots/1.png", "db.sqlite"];
    expect(uris.filter((uri) => filterAfterRun().isEdit(uri, 2500))).to.deep.equal(uris.slice(0, 3));
  });

  it("is ignored in an editor's own files, in reports, and where the user says", () => {
    const reports = reportsOf({ paths: [], site: {}, hasBuild: false, reports: ["public/index.html", "junit.xml"] });
    const noise = ["src/.a.ts.swp", "src/a.ts~", ".cache", "coverage/a.js", "public/a.html", "junit.xml", "out/a.js"];
    const edits = ["features/.nav", "src/reports/a.ts", "outer/a.js", "src/sediments"];
    const ignored = [...noise, ...edits].filter((name) => isIgnored("/p", `/p/${name}`, ["out", ...reports]));
    expect(ignored).to.deep.equal(noise);
  });
});

describe("the watcher's server", () => {
  const server = new SiteServer();
  const files = new Map([
    ["index.html", "<head></head>front"],
    ["é/index.html", "<head></head>$& folder"],
  ]);
  let address: URL;

  before(async () => {
    address = new URL(await server.listen(0));
    server.show({ file: (name) => files.get(name), revision: "" });
  });
  after(() => server.close());

  /** Sends the path as it is written, which `fetch` would tidy first. */
  const request = (path: string, headers = {}) =>
    new Promise<string>((resolve, reject) => {
      get({ host: address.hostname, port: address.port, path, headers }, async (response) => {
        resolve(`${response.statusCode} ${Buffer.concat(await response.toArray()).toString()}`);
      }).on("error", reject);
    });

  it("serves pages on 127.0.0.1, each with the script that reloads it", async () => {
    expect(address.hostname).to.equal("127.0.0.1");
    expect(await request("/?a")).to.match(/^200 <head><script src="\/assets\/reload.js".*front$/);
    expect(await request("/%C3%A9/")).to.match(/^200 .*\$& folder$/);
  });

  it("serves nothing outside the site", async () => {
    for (const path of [
      "/package.json",
      "/../package.json",
      "/assets/%2e%2e/%2e%2e/package.json",
      "/%E0",
      "/a.constructor",
    ]) {
      expect(await request(path), path).to.equal("404 Not found.\n");
    }
  });

  it("answers to no other name", async () => {
    expect(await request("/", { host: "example.test" })).to.match(/^403 /);
  });
});
