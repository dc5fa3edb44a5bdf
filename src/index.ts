export * from "./matchers/index";
export * from "./runner/dsl/index";
