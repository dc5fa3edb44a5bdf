import type { Step } from "../language/step";

export const resultSteps: readonly Step[] = [];
