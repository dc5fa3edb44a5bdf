// `node program.js FILE ARGS…` runs a TypeScript `bin` of the user's project, as `node FILE ARGS…` runs JavaScript.
import { runProgram } from "../runner/loading/program";

process.argv.splice(1, 1);
void runProgram(process.argv[1] ?? "");
