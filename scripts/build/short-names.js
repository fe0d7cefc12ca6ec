/** The commonest letters in the scripts. Names that keep to them compress better than shorter ones that do not. */
const LETTERS = 'etnorsicaludfhpmgbyv';

const KEYWORDS = /^(do|if|in|for|let|var|try)$/;

const nameAt = (index) =>
  LETTERS[index % LETTERS.length] + (index < LETTERS.length ? '' : nameAt(Math.floor(index / LETTERS.length) - 1));

/** Yields names without end, the shortest first. */
export function* shortNames(taken, shortest = 1) {
  for (let index = 0; ; index++) {
    const name = nameAt(index);
    if (name.length >= shortest && !taken.has(name) && !KEYWORDS.test(name)) yield name;
  }
}
