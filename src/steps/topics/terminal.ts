import type { Step } from "../language/step";

export const terminalSteps: readonly Step[] = [];
