/** How to install each site generator, set it up as its own starter does, and build the pages in `docs`. */
export const GENERATORS = {
  VitePress: {
    packages: { vitepress: "1.6.4" },
    files: { "docs/.vitepress/config.mjs": 'export default { outDir: "../built" };', "docs/index.md": "# Mine\n" },
    command: ["npx", "vitepress", "build", "docs"],
    content: ".vp-doc",
  },
  Docusaurus: {
    packages: {
      "@docusaurus/core": "3.10.2",
      "@docusaurus/faster": "3.10.2",
      "@docusaurus/plugin-content-docs": "3.10.2",
      "@docusaurus/theme-classic": "3.10.2",
      react: "19.3.1",
      "react-dom": "19.3.1",
    },
    files: {
      "docusaurus.config.js": `module.exports = {
        title: "Mine",
        url: "https://example.com",
        baseUrl: "/",
        future: { v4: true, faster: true },
        onBrokenAnchors: "throw",
        onDuplicateRoutes: "throw",
        markdown: { hooks: { onBrokenMarkdownLinks: "throw" } },
        themes: ["classic"],
        plugins: [["content-docs", { routeBasePath: "/" }]],
      };`,
      "docs/index.md": "# Mine\n",
    },
    command: ["npx", "docusaurus", "build", "--no-minify", "--out-dir", "built"],
    content: ".markdown",
  },
};
