import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { posix } from "node:path";
import { FRONT_PAGE } from "../site/formats";
import { markup } from "../site/markup/html";
import { splitUrl } from "../site/order";
import { layout } from "../site/pages/layout";
import { readAsset } from "../site/site";

const HOST = "127.0.0.1";
/** Another name is that of a web site which has pointed it at this machine, to read the pages. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;
const RELOAD_SCRIPT = "assets/reload.js";
/** No page has an underscore in its path. */
const EVENTS = "_events/";
const TYPES: Readonly<Record<string, string>> = {
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  jpg: "image/jpeg",
};

/** What the server shows. */
export interface Snapshot {
  /** The site's file at a path from its root. */
  file(name: string): string | Buffer | undefined;
  /** Changes when every open page should reload, whether or not its own text has changed. */
  readonly revision: string;
  /** What the watcher is doing, or what went wrong. */
  readonly notice?: { readonly text: string; readonly isError: boolean };
}

/** Serves a site from memory, so no request reaches a file, and tells each open page when it is out of date. */
export class SiteServer {
  private readonly server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Map<ServerResponse, string>();
  private snapshot: Snapshot = { file: () => undefined, revision: "" };

  /** Resolves to the site's address. Port 0 is any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, HOST), "listening");
    return `http://${HOST}:${(this.server.address() as AddressInfo).port}/`;
  }

  show(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    for (const [listener, name] of this.listeners) this.tell(listener, name);
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private answer({ method, url = "", headers }: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, extension: string, body: string | Buffer): void => {
      const type = TYPES[extension] ?? (extension === "txt" ? "text/plain" : `image/${extension}`);
      response
        .writeHead(status, { "content-type": type, "cache-control": "no-store", "x-content-type-options": "nosniff" })
        .end(body);
    };
    if (!OWN_HOST.test(headers.host ?? ""))
      return send(403, "txt", `This site is served only as ${HOST} and localhost.\n`);
    if (method !== "GET" && method !== "HEAD") return send(405, "txt", "This site can only be read.\n");
    const name = splitUrl(url)
      .path.replace(/^\//, "")
      .replace(/(?<=^|\/)$/, FRONT_PAGE);
    if (name.startsWith(EVENTS)) return this.addListener(response, name.slice(EVENTS.length));
    if (name === RELOAD_SCRIPT) return send(200, "js", readAsset("reload.js"));
    const file = this.snapshot.file(name);
    const extension = posix.extname(name).slice(1);
    if (extension !== "html") return file === undefined ? send(404, "txt", "Not found.\n") : send(200, extension, file);
    // A page that is missing may be on its way, so this one reloads too.
    const page =
      file ?? layout({ siteTitle: "dillspec watch", path: name, main: markup`<h1>There is no such page</h1>` });
    const script = markup`<script src="/${RELOAD_SCRIPT}" data-digest="${this.digestOf(file)}"></script>`;
    send(file === undefined ? 404 : 200, "html", String(page).replace("</head>", `${script.markup}</head>`));
  }

  private addListener(response: ServerResponse, name: string): void {
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    response.once("close", () => this.listeners.delete(response));
    this.listeners.set(response, name);
    this.tell(response, name);
  }

  private tell(listener: ServerResponse, name: string): void {
    const event = { digest: this.digestOf(this.snapshot.file(name)), notice: this.snapshot.notice };
    listener.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  private digestOf(file: string | Buffer = ""): string {
    return createHash("sha256").update(this.snapshot.revision).update(file).digest("base64url");
  }
}
