import { expect } from "chai";
import { get } from "node:http";
import { SiteServer } from "../../src/watch/server";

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
