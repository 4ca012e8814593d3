// What the pages' scripts share: unpacking, and matching the words of a search.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const number = (n) => n.toLocaleString("en");

// unpack returns the text that a page holds compressed.
function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).text();
}

// plain returns a text as it is searched: in lower case, and without accents.
function plain(text) {
  if (/[^\x00-\x7f]/.test(text)) text = text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").replace(/[‘’]/g, "'");
  return text.toLowerCase();
}

// wordsOf returns a pattern for each word of a search. It matches where a word begins, so that "Porter" does not find
// "importer". Numbers, and scripts without spaces between their words, match anywhere.
function wordsOf(search) {
  return plain(search).split(/\s+/).filter(Boolean).map((word) => {
    const start = /^\p{Ll}/u.test(word) ? "(?<!\\p{Ll})" : "";
    return new RegExp(start + word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "u");
  });
}

const has = (text, words) => words.every((word) => word.test(text));
const notIn = (text, words) => words.filter((word) => !word.test(text));
