import type { Step } from "../language/step";

export const patternSteps: readonly Step[] = [];
