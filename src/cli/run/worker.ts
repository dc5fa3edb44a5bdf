// The process that `--isolate` starts for each spec file.
import type * as PageLoader from "../../examples/page-loader";
import { loadCore } from "./cached-core";

const { core, cacheAtExit } = loadCore();
cacheAtExit();
void core.runWorker(() => require("../../examples/page-loader") as typeof PageLoader);
