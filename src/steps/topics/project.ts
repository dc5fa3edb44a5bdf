import type { Step } from "../language/step";

export const projectSteps: readonly Step[] = [];
