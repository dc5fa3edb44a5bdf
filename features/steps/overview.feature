Feature: How a scenario goes

  A scenario gets an empty folder, sets it up, runs real commands in it, and checks what they did.

  1. Set up [files](files.feature) and [the environment](environment.feature).
  2. Run [a command](commands.feature) to its end, [talk to one](interactive_commands.feature), or leave
     [a server](background_commands.feature) running. A command may also run in [a terminal](terminal.feature), and
     [ports and other values](values.feature) go from step to step.
  3. Check [the output](output.feature), also [against a table](output_tables.feature),
     [the exit status](status.feature), [a test tool's summary](summaries.feature) and
     [the files](file_checks.feature). Check [each example's result](results.feature), and
     [text that changes, or JSON](patterns.feature).

  A check that [would pass for the wrong reason](wrong_passes.feature) fails, and one that comes
  [while a command runs](running_commands.feature) waits as long as it must. There are also steps for
  [input, templates and whole directories](input_and_directories.feature), and [tags](tags.feature).

  The steps work [beside your own](your_project.feature), and `dillspec steps` [lists them](listing.feature).
