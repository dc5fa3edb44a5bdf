import { plainText } from "../../workspace/display";
import { highlight } from "../markup/highlight";
import { markup, preformatted, type Html } from "../markup/html";
import { decodedText, type Attachment } from "../../report/model";

const IMAGE = /^image\/(?:png|jpeg|gif|webp|avif|svg\+xml)$/;
const TEXT = /^text\/|[/+](?:json|xml|yaml|javascript)$/;

// Encoded afresh, so that whatever the body holds, the URL holds only Base64.
function dataUrl(type: string, { body, isBase64 }: Attachment): string {
  return `data:${type};base64,${Buffer.from(body, isBase64 ? "base64" : "utf8").toString("base64")}`;
}

function renderLinks(list: string): Html {
  const urls = list.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#"));
  const link = (url: string): Html =>
    /^https?:\/\//i.test(url) ? markup`<a href="${url}">${url}</a>` : markup`${url}`;
  return markup`${urls.map((url) => markup`<p>${link(url)}</p>`)}`;
}

function renderBody(type: string, attachment: Attachment): Html {
  const { fileName, isBase64 } = attachment;
  // A browser runs no script in an SVG that is shown through `img`.
  if (IMAGE.test(type)) return markup`<img src="${dataUrl(type, attachment)}" alt="${fileName ?? "Attached image"}">`;
  if (type === "text/uri-list") return renderLinks(decodedText(attachment));
  if (isBase64 && !TEXT.test(type)) {
    const url = dataUrl("application/octet-stream", attachment);
    return markup`<p><a download="${fileName ?? "attachment"}" href="${url}">Download</a></p>`;
  }
  return preformatted("code", highlight(plainText(decodedText(attachment)), type, fileName));
}

/** Any attachment but a transcript. HTML is shown as its source. */
export function renderAttachment(attachment: Attachment): Html {
  const type = attachment.mediaType.replace(/;.*/s, "").trim().toLowerCase();
  const caption = attachment.fileName ?? (type === "text/x.cucumber.log+plain" ? "Log" : type);
  return markup`<figure class="file"><figcaption>${caption}</figcaption>${renderBody(type, attachment)}</figure>`;
}
