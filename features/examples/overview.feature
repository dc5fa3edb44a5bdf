Feature: Examples in prose

  The code that people read is in READMEs, doc comments and descriptions such as this one. dillspec runs it as it stands,
  and checks each result that a `//=>` comment shows:

  ```ts
  import { basename } from "node:path";

  basename("/pantry/dill.txt", ".txt"); //=> "dill"
  ```

  Start with [results](01_results.feature) and [pages](02_pages.feature). For a command, write a
  [shell session](03_sessions.feature).
