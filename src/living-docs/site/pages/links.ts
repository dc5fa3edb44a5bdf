import path from "node:path";
import type { Page } from "../contents";
import { rootFrom } from "./layout";

/** Points a description's link to another feature file at that feature's page. Other links stay as they are. */
export function relink(url: string, from: Page, pageOfUri: ReadonlyMap<string, Page>): string {
  const [, file = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(url) ?? [];
  try {
    const target = pageOfUri.get(path.posix.join(path.posix.dirname(from.feature.uri), decodeURI(file)));
    return target ? rootFrom(from.path) + target.path + fragment : url;
  } catch {
    return url;
  }
}
