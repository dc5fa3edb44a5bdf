import { expect } from "chai";
import { EditDetector } from "../../src/common/edit-detector";

const change = (uri: string, time: number, text = String(time)) => ({ uri, time, read: () => text });

describe("a change under the watcher", () => {
  /** A detector that was idle until 1000, built until 2000, ran scenarios until 3000, and is idle again. */
  function detectorAfterRun() {
    const detector = new EditDetector();
    detector.enter("building", 1000);
    detector.enter("running", 2000);
    detector.enter("idle", 3000);
    return detector;
  }

  it("is an edit if nothing was running", () => {
    expect(detectorAfterRun().isEdit(change("data/prices.csv", 3500))).to.equal(true);
  });

  it("is the build's if it was written then, however late it is noticed, and after a build by hand too", () => {
    const detector = detectorAfterRun();
    expect(detector.isEdit(change("dist/a.js", 1500))).to.equal(false);
    expect([detector.isEdit(change("dist/a.js", 3500)), detector.isEdit(change("dist/b.js", 3500))]).to.deep.equal([
      true,
      true,
    ]);
    detector.enter("building", 4000);
    expect(["a", "b", "c"].filter((name) => detector.isEdit(change(`dist/${name}.js`, 4500)))).to.deep.equal([]);
  });

  it("is an edit during the build where the author works, but only once for a file that the build writes", () => {
    const detector = detectorAfterRun();
    detector.isEdit(change("lib/a.js", 500));
    const twice = (uri: string) => [detector.isEdit(change(uri, 1400)), detector.isEdit(change(uri, 1600))];
    expect(["lib/a.js", "lib/b.js", "src/version.ts"].map(twice)).to.deep.equal([
      [true, true],
      [true, false],
      [true, false],
    ]);
  });

  it("is an edit during the scenarios only if it is code, or where the author works", () => {
    const uris = ["bin/jar.js", "package.json", "features/fixtures/a.txt", "shots/1.png", "db.sqlite"];
    expect(uris.filter((uri) => detectorAfterRun().isEdit(change(uri, 2500)))).to.deep.equal(uris.slice(0, 3));
  });

  it("is no edit when a run writes the same code again, or the same data file", () => {
    const detector = detectorAfterRun();
    const thrice = (uri: string) => ["a", "a", "b"].map((text) => detector.isEdit(change(uri, 2500, text)));
    expect([thrice("generated.js"), thrice("src/log.txt")]).to.deep.equal([
      [true, false, true],
      [true, false, false],
    ]);
  });
});
