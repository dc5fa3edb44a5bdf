require("ts-node/register");
const { bundle } = require("./scripts/bundle");

// Scenarios start the compiled command, so every run compiles first: a stale build would be a wrong pass.
module.exports.default = async () => {
  await bundle();
  return {
    default: {
      requireModule: ["ts-node/register"],
      require: ["src/steps/index.ts", "features/support/**/*.ts"],
      parallel: 2,
      format: [
        "progress",
        ["html", "reports/cucumber.html"],
        ["junit", "reports/junit.xml"],
        ["message", "reports/messages.ndjson"],
        // A project that depends on dillspec writes "dillspec/site".
        ["./dist/site.mjs", "reports/site/index.html"],
      ],
    },
  };
};
