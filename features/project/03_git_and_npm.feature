Feature: Git and package managers

  A scenario inherits no variable by which git, npm, pnpm or yarn would reach your repository, package or settings, so
  it is safe to run the features from a git hook or an npm script. Your registry, proxy and certificates still apply.

  Scenario: Git needs no set-up, and sees no repository above the workspace
    When I run `git status`
    Then it should fail with "not a git repository"
    Given a file named "list.txt" with "dill"
    When I run the following script:
      """
      git init -q && git add -A && git commit -qm "Start the list"
      git log --format='%an: %s'
      """
    Then it should pass with "dillspec: Start the list"

  Scenario: npm's settings are the scenario's own
    When I successfully run `npm config set init-author-name=Pickler`
    Then the file "~/.npmrc" should contain "init-author-name=Pickler"
