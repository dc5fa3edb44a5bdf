require("ts-node/register");
const { existsSync, symlinkSync } = require("node:fs");
const { bundle } = require("./scripts/bundle");

// Cucumber imports a formatter from where Cucumber is installed, so this package must be found there by its name.
const link = `${__dirname}/node_modules/dillspec`;
if (!existsSync(link)) symlinkSync("..", link);

// Scenarios start the compiled command, so every run compiles first: a stale build would be a wrong pass.
module.exports.default = async () => {
  await bundle();
  return {
    default: {
      requireModule: ["ts-node/register"],
      require: ["src/steps/index.ts", "features/support/**/*.ts"],
      plugin: ["dillspec/plugin"],
      parallel: 2,
      format: [
        "progress",
        ["html", "reports/cucumber.html"],
        ["junit", "reports/junit.xml"],
        ["message", "reports/messages.ndjson"],
        ["dillspec/site", "reports/site/index.html"],
      ],
    },
  };
};
