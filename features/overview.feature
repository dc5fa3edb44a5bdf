Feature: Overview

  dillspec turns examples into documentation that cannot go stale. This manual was run to build it: a ✓ marks a result
  that held, and what you see under a command is what that command printed. To try it, [install it](#install).

  - [Examples in prose](examples/overview.feature) prove the code in your README, doc comments and descriptions.
  - [Matchers](matchers/overview.feature) say what a value should be, and explain the difference when it is not.
  - [The runner](runner/01_groups_and_examples.feature) runs spec files, in TypeScript or JavaScript, with no set-up.
  - [The steps](steps/overview.feature) let a Cucumber scenario write files, run any command and check its output.
  - [Your project](project/overview.feature) is what those scenarios import and run, by name.
  - [Living docs](living-docs/overview.feature) help you write such scenarios, and turn them into a site like this one.

  The matchers also work [in other runners](ecosystem/other_runners.feature) and [in chai](ecosystem/chai.feature).

  ## Install

  dillspec is not on npm, so install it from a tarball. Run `npm pack` in a clone of dillspec. Then, in your project,
  with Node 20.19 or later:

  ```sh
  npm install --save-dev path/to/dillspec-0.1.0.tgz @cucumber/cucumber@12
  npx dillspec init    # a Cucumber configuration and a first feature
  npx cucumber-js      # runs your features, and writes reports/site
  ```

  A git URL works in place of the tarball. [The tutorial](../docs/tutorial.md) goes on from here to a published site.
