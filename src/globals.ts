// The build declares each of these names as a global, in `dist/types/globals.d.ts`.
import * as dillspec from "./index";

for (const [name, value] of Object.entries(dillspec)) {
  if (name !== "default") Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

export {};
