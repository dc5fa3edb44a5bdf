require("ts-node/register");
const { beforeTests } = require("./scripts/before-tests");

module.exports.default = async () => {
  await beforeTests();
  return {
    default: {
      requireModule: ["ts-node/register"],
      require: ["src/steps/index.ts", "features/support/**/*.ts"],
      plugin: ["dillspec/plugin"],
      parallel: 2,
      format: [
        "dillspec/progress",
        ["html", "reports/cucumber.html"],
        ["junit", "reports/junit.xml"],
        ["message", "reports/messages.ndjson"],
        ["dillspec/site", "reports/site/index.html"],
      ],
      formatOptions: { site: { pages: ["docs"] } },
    },
  };
};
