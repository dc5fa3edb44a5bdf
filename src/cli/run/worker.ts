// The process that `--isolate` starts for each spec file.
import { cacheCoreAtExit } from "./cached-core";
import { runWorker } from "../../core";

cacheCoreAtExit();
void runWorker();
