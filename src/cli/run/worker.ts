// The process that `--isolate` starts for each spec file.
import { loadCore } from "./cached-core";

const { core, cacheAtExit } = loadCore();
cacheAtExit();
void core.runWorker();
