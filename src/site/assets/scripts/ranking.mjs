// MiniSearch finds and weighs words, by prefix and with typos. It knows nothing of their order, so phrases are found here.
import MiniSearch from "minisearch";

const BOOSTS = { title: 4, place: 3, status: 1, text: 1, output: 0.5 };
/** Scripts that put no spaces between words. Each character counts as one. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const LETTER = String.raw`\p{L}\p{M}\p{N}`;
const WORD = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[${LETTER}])+`, "gu");
const NAME_PARTS = /(?<=\p{Ll})(?=\p{Lu})/u;

const wordsOf = (text) => text.match(WORD) ?? [];
const isPage = (entry) => !entry.url.includes("#");
const codeSpansIn = (title) => title.split("`").filter((_, index) => index % 2);
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** `respondTo` is indexed whole, and as `respond` and `to`. */
const termsOf = (word) => [...new Set([word, ...word.split(NAME_PARTS)])].map((term) => term.toLowerCase());

/** Finds a text, with any spacing, from the start of a word. Its last word may be unfinished. */
function literalPattern(text) {
  const start = /^\w/.test(text) ? "(?<![a-z\\d])" : "";
  return new RegExp(start + text.split(/\s+/).map(escaped).join("\\s*"), "i");
}

/** Finds a text's words in their order, with any punctuation between them. */
function phrasePattern(text, { isFinished = false } = {}) {
  const words = wordsOf(text);
  if (words.length === 0) return literalPattern(text);
  const start = /^\w/.test(words[0]) ? "(?<![a-z\\d])" : "";
  const end = isFinished && /\w$/.test(words.at(-1)) ? "(?![a-z\\d])" : "";
  return new RegExp(start + words.join(`[^${LETTER}]*`) + end, "iu");
}

/** Tests from the best kind of match to the worst. An entry that passes none has the words, but apart. */
function rankingFor(phrase) {
  const [literal, words] = [literalPattern(phrase), phrasePattern(phrase)];
  const whole = phrasePattern(phrase, { isFinished: true });
  const inBody = (pattern) => (entry) => pattern.test(entry.text) || pattern.test(entry.output ?? "");
  // In one word, punctuation is that of a call or a flag: `respondTo()` should find the title "The respondTo matcher".
  const isOneWord = wordsOf(phrase).length === 1 && !phrase.startsWith("@");
  const name = phrase.replace(/^\.|\(.*/g, "").toLowerCase();
  const isName = (each) => each.toLowerCase() === name;
  return [
    // The title of a scenario or a section may have the name as code, and still only use it.
    (entry) => isName(entry.title.replaceAll("`", "")) || (isPage(entry) && codeSpansIn(entry.title).some(isName)),
    (entry) => entry.names?.some(isName),
    (entry) => (isOneWord || literal.test(entry.title.replaceAll("`", ""))) && whole.test(entry.title),
    ...(isOneWord ? [(entry) => literal.test(entry.title)] : []),
    (entry) => inBody(literal)(entry) && inBody(whole)(entry),
    (entry) => words.test(entry.title) || inBody(words)(entry),
  ];
}

/**
 * Indexes a site's entries, and returns the function that searches them. That gives the entries, best first, and the
 * patterns to highlight, best first. Words in double quotes must occur as that phrase.
 */
export function createSearch(entries) {
  const index = new MiniSearch({ fields: Object.keys(BOOSTS), tokenize: wordsOf, processTerm: termsOf });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  const options = { boost: BOOSTS, combineWith: "AND", prefix: true, processTerm: (term) => term.toLowerCase() };

  return (typed) => {
    const query = typed.replace(/[“”]/g, '"').trim();
    const phrase = /^"([^"]+)"?$/.exec(query)?.[1].trim() || query;
    const quoted = [...query.matchAll(/"([^"]+)"/g)].filter(([, text]) => wordsOf(text).length > 0);
    const required = quoted.map(([, text]) => phrasePattern(text, { isFinished: true }));
    const ranking = rankingFor(phrase);

    function rank(hits) {
      const scores = new Map(hits.map(({ id, score }) => [id, score]));
      const ranked = entries.flatMap((entry, id) => {
        const tier = ranking.findIndex((holds) => holds(entry));
        const texts = [entry.title, entry.text, entry.output ?? ""];
        const hasQuoted = required.every((pattern) => texts.some((text) => pattern.test(text)));
        if (!hasQuoted || (tier < 0 && !scores.has(id))) return [];
        // A page comes before its own sections and scenarios.
        const score = (scores.get(id) ?? 0) * (isPage(entry) ? 1.5 : 1);
        return { entry, tier: tier < 0 ? ranking.length : tier, score };
      });
      const terms = [...new Set(hits.flatMap((hit) => hit.terms))].sort((a, b) => b.length - a.length);
      return {
        found: ranked.sort((a, b) => a.tier - b.tier || b.score - a.score).map(({ entry }) => entry),
        patterns: [literalPattern(phrase), phrasePattern(phrase), ...required, ...anyOf(terms)],
      };
    }
    const exact = rank(index.search(phrase, options));
    const allowsTypos = exact.found.length === 0 && required.length === 0;
    return allowsTypos ? rank(index.search(phrase, { ...options, fuzzy: (term) => term.length > 4 && 0.25 })) : exact;
  };
}

const anyOf = (terms) => (terms.length > 0 ? [new RegExp(`(?<![a-z\\d])(?:${terms.join("|")})`, "i")] : []);
