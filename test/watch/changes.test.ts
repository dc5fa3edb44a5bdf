import { expect } from "chai";
import { isIgnored, reportsOf } from "../../src/watch/changes";

describe("a change under the watcher", () => {
  it("is ignored in an editor's own files, in reports, and where the user says", () => {
    const reports = reportsOf({ paths: [], site: {}, hasBuild: false, reports: ["public/index.html", "junit.xml"] });
    const noise = ["src/.a.ts.swp", "src/a.ts~", ".cache", "coverage/a.js", "public/a.html", "junit.xml", "out/a.js"];
    const edits = ["features/.nav", "src/reports/a.ts", "outer/a.js", "src/sediments"];
    const ignored = [...noise, ...edits].filter((name) => isIgnored("/p", `/p/${name}`, ["out", ...reports]));
    expect(ignored).to.deep.equal(noise);
  });
});
