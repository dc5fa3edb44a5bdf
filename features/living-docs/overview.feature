Feature: From a spec to a manual

  Living docs are features that people read as a manual, and that fail when the product no longer does what they say.

  1. [Set up a project](getting_started.feature) with `dillspec init`.
  2. [Record a scenario](record.feature) from a spec file, and add the prose.
  3. [Update the scenarios](update.feature) when the output changes on purpose.
  4. Publish the site, [from one run](site.feature) or [from the shards of one](site_from_streams.feature).

  The site can hold [pages of prose](site_prose.feature), shows [each example's result](site_examples.feature), and
  [follows your edits](watch.feature) as you write.

  If you have a VitePress or Docusaurus site already, [publish into that](site_markdown.feature).

  A run that [selects nothing](nothing_ran.feature) fails, so a typo in CI cannot pass for success.
  [The log](log.feature) names the cause of each failure.
