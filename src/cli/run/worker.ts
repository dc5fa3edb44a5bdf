// The process that runs one spec file or one page, when files are isolated.
import type * as Core from "../../core";
import type { PageLoader } from "../../runner/page-host";
import { loadCached } from "./cached-bundle";

function load<Exports>(name: "core" | "page-loader"): Exports {
  const { exports, cacheAtExit } = loadCached<Exports>(name);
  cacheAtExit();
  return exports;
}

void load<typeof Core>("core").runWorker(() => load<PageLoader>("page-loader"));
