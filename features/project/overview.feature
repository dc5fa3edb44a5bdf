Feature: Your project

  Scenarios are about your library or your command. They import it by name and run it by name, as your users will, and
  they touch nothing of yours: not your repository, your home directory or your `node_modules`.
