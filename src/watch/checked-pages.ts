import type { Pickle } from "@cucumber/messages";
import { realpathSync } from "node:fs";
import { QUOTED, unquote } from "../common/escapes";
import type * as Examples from "../examples";

const CHECK_OF_PAGES = new RegExp(`^the examples in the project's (${QUOTED}) should `);

/** Whether a path or a glob takes in a file, or has lost all its files, which its step must then report. */
function concerns(pattern: string, uri: string): boolean {
  const refuse = (reason: string): never => {
    throw new Error(reason);
  };
  try {
    const pages = (require("../examples") as typeof Examples).findPages([pattern], { folder: ".", refuse });
    return pages.has(realpathSync.native(uri));
  } catch {
    return true;
  }
}

/** Knows which features check the examples of which pages, so that saving a page can run them. */
export class CheckedPages {
  private readonly patternsByFeature = new Map<string, Set<string>>();

  /** Takes a scenario that Cucumber has loaded. */
  add({ uri, steps }: Pickle): void {
    const feature = uri.replaceAll("\\", "/");
    for (const { text } of steps) {
      const quoted = CHECK_OF_PAGES.exec(text)?.[1];
      if (quoted)
        this.patternsByFeature.set(
          feature,
          (this.patternsByFeature.get(feature) ?? new Set<string>()).add(unquote(quoted)),
        );
    }
  }

  /** Drops what is known of a feature, before it is loaded again or when it is gone. */
  forget(feature: string): void {
    this.patternsByFeature.delete(feature);
  }

  /** The features that check any of these files. */
  featuresChecking(uris: readonly string[]): string[] {
    return [...this.patternsByFeature]
      .filter(([, patterns]) => [...patterns].some((pattern) => uris.some((uri) => concerns(pattern, uri))))
      .map(([feature]) => feature);
  }
}
