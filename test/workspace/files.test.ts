import { expect } from "chai";
import fs, { existsSync, readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { Workspace } from "../../src/workspace";
import { removeTree } from "../../src/workspace/remove-tree";
import { eachWorkspace } from "./support";

describe("a workspace's files", () => {
  const workspace = eachWorkspace();
  const other = eachWorkspace();
  const link = (name: string, target: string) => symlinkSync(target, path.join(workspace().root, name));

  it("can be looked for while a command creates or removes them", () => {
    const { files, root } = workspace();
    const file = path.join(root, "pid");
    const look = fs.existsSync;
    for (const change of [() => fs.writeFileSync(file, ""), () => fs.rmSync(file)]) {
      fs.existsSync = (name) => {
        const answer = look(name);
        if (name === file) change();
        return answer;
      };
      try {
        expect(files.resolve("pid")).to.equal(file);
      } finally {
        fs.existsSync = look;
      }
    }
    expect(existsSync(file)).to.equal(false);
  });

  it("cannot be reached outside it, by any way of naming", () => {
    const { files } = workspace();
    const outside = other().root;
    files.write("mine", "x");
    files.write("folder/dangling", "x");
    link("out", outside);
    link("dangling", `${outside}/new`);
    const relative = path.relative(workspace().root, outside);
    const names = [`${outside}/x`, `${relative}/x`, `~/${relative}/x`, "../npmrc", "out/a/b"];
    for (const name of names) {
      for (const action of [
        () => files.write(name, "x"),
        () => files.append(name, "x"),
        () => files.makeDirectory(name),
        () => files.copy("mine", name),
        () => files.move("mine", name),
        () => files.remove(name, { force: true }),
        () => files.read(name),
        () => files.cd(name),
      ]) {
        expect(action, `${name}: ${action}`).to.throw("leads out of the workspace");
      }
    }
    expect(() => files.write("dangling", "x")).to.throw("leads out of the workspace");
    expect(() => files.copy("folder/dangling", ".")).to.throw("leads out of the workspace");
    expect(readdirSync(outside)).to.eql([]);
  });

  it("lose a link, and not what it leads to", async () => {
    other().files.write("precious", "x");
    link("one", other().root);
    link("two", other().root);
    workspace().files.remove("one");
    await workspace().close();
    expect(existsSync(workspace().root)).to.equal(false);
    expect(readdirSync(other().root)).to.eql(["precious"]);
  });

  it("name the cause of a refusal", () => {
    const { files } = workspace();
    link("loop", "loop");
    expect(() => files.write("loop", "x")).to.throw("in a circle");
    expect(() => files.remove(".")).to.throw("the workspace itself");
    expect(() => files.remove("absent")).to.throw("does not exist");
    expect(() => files.cd("absent")).to.throw('no directory "absent"');
    expect(() => files.read(".")).to.throw("not a regular file");
    expect(() => files.write("", "x")).to.throw("empty");
    expect(() => files.write("%/pantry/list.txt", "x")).to.throw("can only be read");
    expect(() => files.read("%/../../package.json")).to.throw("leads out of");
  });

  it("are kept on request", async () => {
    const kept = new Workspace();
    kept.files.write("a", "x");
    await kept.close({ keep: true });
    expect(readdirSync(kept.root)).to.eql(["a"]);
    removeTree(kept.folder.base);
  });

  it("lists every file and empty directory below one, and follows no link", async () => {
    await workspace().run("sh -c 'mkdir -p app/src/empty; touch app/.env app/src/main.ts; ln -s .. app/up'");
    expect(workspace().files.list("app")).to.eql([".env", "src/empty/", "src/main.ts", "up"]);
    expect(() => workspace().files.list("app/.env")).to.throw('There is no directory "app/.env"');
  });
});
