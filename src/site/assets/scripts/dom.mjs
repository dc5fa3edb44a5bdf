// Text from features goes into the page only as text nodes.

/** The way from this page to the site's root, and this page's path from there. */
export const { root, page: currentPath } = document.documentElement.dataset;

export const find = (selector) => document.querySelector(selector);

export function element(name, attributes, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** A name with its `code spans` set as code. */
export const withCodeSpans = (name, render = (part) => part) =>
  name.split(/`([^`]+)`/).map((part, at) => (at % 2 ? element("code", {}, render(part)) : render(part)));

/** Reads from `localStorage` or `sessionStorage`, after saving `value` if given. A page from disk may have neither. */
export function stored(storage, key, value) {
  try {
    if (value !== undefined) window[storage].setItem(key, value);
    return window[storage].getItem(key);
  } catch {
    return value;
  }
}
