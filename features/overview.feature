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

  dillspec is not on npm, so clone it into a folder beside your project. Then, in your project, with a [supported Node](../docs/installing.md):

  ```sh
  npm pack ../dillspec                 # builds dillspec-0.1.0.tgz in this folder
  git add --force dillspec-0.1.0.tgz   # commit it, so that `npm ci` works in every clone
  npm install --save-dev ./dillspec-0.1.0.tgz @cucumber/cucumber
  npx dillspec init                    # a Cucumber configuration and a first feature
  npx cucumber-js                      # runs your features, and writes reports/site
  ```

  You can also [use another package manager or a git URL](../docs/installing.md).
  [The tutorial](../docs/tutorial.md) goes on from here to a published site.
