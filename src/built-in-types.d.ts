/** The classes of customized built-ins, by their `is` values. Add yours as you would to `HTMLElementTagNameMap`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Users fill it.
interface CustomizedBuiltInMap {}

interface Document {
  /** Creates a customized built-in element. It has the class of its `is` value only if that fits its tag. */
  createElement<Tag extends keyof HTMLElementTagNameMap, Is extends keyof CustomizedBuiltInMap>(
    tagName: Tag,
    options: ElementCreationOptions & { is: Is },
  ): CustomizedBuiltInMap[Is] extends HTMLElementTagNameMap[Tag]
    ? CustomizedBuiltInMap[Is]
    : HTMLElementTagNameMap[Tag];
}
