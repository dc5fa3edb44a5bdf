// Reading pages. Nothing here runs an example, so the steps and `init` can use it without the runner.
export { findPages, findReadme } from "./reading/find-pages";
export { hasResults, readPage, warningsAbout } from "./reading/page";
export { typeCheckSources } from "./reading/type-check-sources";
