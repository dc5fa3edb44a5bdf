export const HELP = `Usage: dillspec [options] [file | folder | file:line]...

Runs spec files. With no path, it runs **/*.spec.{ts,tsx,mts,cts,js,jsx,mjs,cjs} outside node_modules.
A file named .dillspec, in the working directory, holds default options.

Checking docs
      --doc                 Run the examples in Markdown, doc comments and features' descriptions, in place of
                            specs. It takes globs too. With no path, it runs the README
      --unmarked            Also check results and sessions that have no //=> or "run". This runs code that
                            nobody wrote to be run, in a temporary folder
      --types               Also check claims about types, with your TypeScript compiler
      --write-baseline      Record today's failures in dillspec-baseline.json. Later runs fail only on others

Choosing examples
  -e, --example TEXT        Run examples whose full description holds TEXT
  -t, --tag TAG             Run examples with TAG, or with ~TAG those without it
      --shard I/N           Run the Ith of N parts of the examples
      --only-failures       Run the examples that failed last time, by --status-file
      --pass-with-no-examples  Exit with 0 when there is nothing to run

Running
      --order ORDER         defined (default), random or random:SEED
      --seed SEED           The same as --order random:SEED
      --fail-fast[=COUNT]   Stop after the first failure, or after COUNT
      --dry-run             List the examples, and run no example or hook
      --timeout MS          How long an example or hook may wait (default 5000; 0 for no limit)
  -r, --require PATH        Load a file or package first; its hooks hold for every example
      --loader LOADER       dillspec (default), or node to leave all loading to Node
      --isolate, --no-isolate  Run each file in a process of its own, or all in one
                            (default: specs share one, and each page has its own)
  -j, --jobs N              Isolate files, and run N at once (default: one for each core)
  -w, --watch               Run again whenever a file changes

Reporting
  -f, --format FORMAT       progress (default), documentation, json or junit
  -o, --out FILE            Write the format before it to FILE
      --status-file FILE    Record each example's result in FILE
  -b, --backtrace           Keep the frames of Node, packages and dillspec
  -p, --profile [COUNT]     List the slowest examples (default 10)
      --color, --no-color   Override NO_COLOR, FORCE_COLOR and the terminal

  -h, --help                Print this text
  -v, --version             Print the version

Other commands, each with its own --help
  dillspec init             Set up a project for features
  dillspec record FILE      Run a spec file and print a feature that checks its output
  dillspec site STREAM...   Build the living-docs site from Cucumber's messages
  dillspec steps [WORD]     List the step phrases
  dillspec watch            Serve the site, and rerun features as they change

Exit status: 0 when all passed; 1 for a failure, an error or no examples; 2 for a wrong call.
`;
