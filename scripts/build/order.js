// Puts like statements near each other, since gzip pays less for a repeat the nearer it is.

const PHRASE_LENGTH = 4;

/** How far back gzip looks, and the distance at which a repeat has lost half of its advantage. */
const WINDOW = 31_000;
const NEAR = 4000;

/** What any repeat in the window is worth, beside the 1 that the nearest gains on top. */
const IN_WINDOW = 0.5;

/** A phrase that this many statements have yet to use will be near wherever they go. */
const COMMON = 40;

/** Takes texts, and gives each the set of its phrases. Texts that share a phrase share its object. */
function createPhrasebook() {
  const book = new Map();
  return (text) => {
    const phrases = new Set();
    for (let end = PHRASE_LENGTH; end <= text.length; end++) {
      const key = text.slice(end - PHRASE_LENGTH, end);
      if (!book.has(key)) book.set(key, { usersLeft: 0, lastSeen: -Infinity });
      phrases.add(book.get(key));
    }
    for (const phrase of phrases) phrase.usersLeft++;
    return [...phrases];
  };
}

/**
 * Orders `functions` to come before `ending`, working backwards. Each is the one with the most to gain from those just
 * placed. A phrase counts for more the fewer users it has left, since after the last it need not be spelled again.
 */
export function orderByLikeness(functions, ending, textOf) {
  const phrasesOf = createPhrasebook();
  const read = (statement) => {
    const text = textOf(statement);
    return { statement, length: text.length, phrases: phrasesOf(text) };
  };
  const fixed = ending.map(read).reverse();
  const free = functions.map(read);
  const ordered = [];
  let position = 0;

  function gainOf({ phrases }) {
    let gain = 0;
    for (const { usersLeft, lastSeen } of phrases) {
      const distance = position - lastSeen;
      if (usersLeft <= COMMON) gain += (NEAR / (NEAR + distance) + (distance < WINDOW ? IN_WINDOW : 0)) / usersLeft;
    }
    return gain / phrases.length;
  }

  function place({ statement, length, phrases }) {
    ordered.unshift(statement);
    position += length;
    for (const phrase of phrases) Object.assign(phrase, { usersLeft: phrase.usersLeft - 1, lastSeen: position });
  }

  fixed.forEach(place);
  while (free.length > 0) {
    const gains = free.map(gainOf);
    place(...free.splice(gains.indexOf(Math.max(...gains)), 1));
  }
  return ordered;
}
