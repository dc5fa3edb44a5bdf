// The start of `assets/search-index.js`, which a page loads when its search box is first used.
import { createSearch } from "./ranking.mjs";

window.createSiteSearch = createSearch;
