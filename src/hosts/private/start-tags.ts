// Remembers start tags without growing with their number, since a feed brings new values for ever.

/** By a tag's names, its values. One that has varied is undefined, and stands for any. */
export type StartTags = Map<string, (string | undefined)[]>;

/** Browsers write each value between double quotes, and escape those in it. */
const VALUES = /"[^"]*"/g;

/** A part of a string keeps the whole alive. */
const copyOf = (text: string): string => text.split('').join('');

export function addStartTag(tags: StartTags, tag: string): void {
  const names = tag.replace(VALUES, '');
  const known = tags.get(names);
  if (!known) return void tags.set(copyOf(names), (tag.match(VALUES) || []).map(copyOf));
  for (let i = 0, end = -1; i < known.length; i++) {
    const start = tag.indexOf('"', end + 1);
    end = tag.indexOf('"', start + 1);
    if (known[i] && !tag.startsWith(known[i]!, start)) known[i] = undefined;
  }
}

/** It is true of every tag that was added, and of those that differ from one only where others did. */
export function hasStartTag(tags: StartTags, tag: string): boolean {
  const values = tag.match(VALUES)!;
  return !!tags.get(tag.replace(VALUES, ''))?.every((value, i) => !value || value === values[i]);
}
