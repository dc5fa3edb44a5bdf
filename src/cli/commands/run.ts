export function main(): number {
  throw new Error("The spec runner is not built yet.");
}
