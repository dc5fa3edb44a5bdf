import { PIXEL } from "../site/support";

/** Texts that mean something to Vue, to JSX, to Markdown or to one of the generators. */
export const AWKWARD = [
  "{{ 6 * 7 }}",
  "Box<T> and {a}",
  "</script><script>window.attacked = true</script>",
  "<img src=x onerror=window.attacked=true>",
  "x {onclick=window.attacked=true} {#id}",
  "*a* _b_ ~~c~~ [d](e) ![f](g) $h$ &amp; :smile: a:b[c] http://localhost:1/",
  "<!--@include: ../index.md-->",
  "// [!code focus]",
  "// highlight-next-line",
  ":::note Title",
  "import x from 'y'",
  '<a href="http://host:port">www.a.com:b</a>',
  "[[toc]]",
  "1. one",
];

const scenario = (text: string, index: number) => `
  Scenario: ${text}
    Given a file named "${index}.js" with:
      """
      ${text}
      """
    When I run \`cat ${index}.js\`
    Then the output should contain all of these:
      | ${text} |
    And it says ${text}
    And it says \`${text}\``;

const README = `<h1 align="center"><img src="jar.png" width="40" alt="A jar"> Jars</h1>

Bare https://example.com/a_(b), http://localhost:3000 [a bad URL](http://host:port) and a note.[^1] See [a section](#1-näme--two), [<b>](titles/2.feature).

- [x] Done
  - Inner

<details><summary>More <kbd>Q</kbd></summary>

![A drawing](jar.svg)

| a \\| b | \`c \\| {{ d }}\` |
| :-: | --: |
| 1 | 2 |

\`\`\`js-vue
{{ 6 * 7 }}
\`\`\`

</details>

<table><tr><td>

[Up](awkward.feature)

<td colspan=2>{{ 6 * 7 }}</table>

## 1. Näme & two

\`\`\`\`md
\`\`\`mdx-code-block
<Tabs>
\`\`\`
\`\`\`\`

\`\`\`js
1 + 1; //=> 3
\`\`\`

## Index

[^1]: The note.
`;

/** A project whose titles, steps, outputs and prose hold all that. */
export const AWKWARD_PROJECT = {
  "features/steps.js": `const { Then } = require("@cucumber/cucumber");
    Then(/^it says (.*)$/, function (text) { this.attach(text); });
    Then("it fails", function () { this.attach(Buffer.from("${PIXEL.toString("base64")}", "base64"), "image/png"); throw new Error("{{ 6 * 8 }} <T> at features/README.md:3"); });`,
  "features/awkward.feature": `Feature: Awkward\n${AWKWARD.map(scenario).join("\n")}
  Scenario: Awkward
    Then it fails
  Scenario: The README
    Then the examples in the project's "features/README.md" should hold`,
  ...Object.fromEntries(
    AWKWARD.slice(0, 5).map((text, index) => [`features/titles/${index}.feature`, `Feature: ${text}\n${text}`]),
  ),
  "features/titles/titles.feature": "Feature: Named as its folder",
  "features/titles/README.md": "The folder's own page.",
  "features/README.md": README,
  "features/jar.png": PIXEL,
  "features/jar.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>',
};
