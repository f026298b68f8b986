/**
 * An element whose text a translator has replaced. Preact still holds the nodes that it made, so those stay in the
 * element, emptied, until the page changes them. The translator then finds fresh text.
 */
export class TranslatedText {
  /** What the page last wrote in each of its text nodes that the translator has taken or changed. */
  private readonly written = new Map<Text, string>();
  private readonly emptied = new Set<Node>();
  private standIns: ChildNode[] = [];

  /** `own` are the element's children as the page left them. */
  constructor(
    private readonly element: Node,
    private readonly own: readonly Node[],
  ) {}

  /** Follows what the translator did. Returns false if the page's own nodes must now be restored. */
  follow(records: readonly MutationRecord[]): boolean {
    for (const { target, oldValue } of records)
      if (target instanceof Text && this.own.includes(target)) this.note(target, oldValue ?? "");
    const hadStandIns = this.standIns.length > 0;
    this.standIns = [...this.element.childNodes].filter((node) => !this.own.includes(node));
    if (hadStandIns && this.standIns.length === 0) return false;
    if (this.own.some((node) => !(node instanceof Text) && node.parentNode !== this.element)) {
      // Preact cannot work without an element that it made, so this sentence stays in English.
      (this.element as Element).setAttribute("translate", "no");
      return false;
    }
    for (const [index, node] of this.own.entries()) {
      if (!(node instanceof Text) || node.parentNode === this.element || this.emptied.has(node)) continue;
      this.note(node, node.data);
      this.emptied.add(node);
      node.data = "";
      const previous = this.own.slice(0, index).findLast(({ parentNode }) => parentNode === this.element);
      this.element.insertBefore(node, previous ? previous.nextSibling : this.element.firstChild);
    }
    return true;
  }

  /** Takes the translation out. `records` are what the page has just changed here, which stands. */
  restore(records: readonly MutationRecord[]): void {
    const rewritten = new Set(records.map(({ target }) => target));
    const moved = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
    for (const node of this.standIns) node.remove();
    for (const [node, data] of this.written) if (!rewritten.has(node)) node.data = data;

    // A translator puts a sentence's parts in its own language's order.
    const unmoved = this.own.filter((node) => !moved.has(node));
    const order = [...this.element.childNodes].map((node) => (moved.has(node) ? node : (unmoved.shift() ?? node)));
    for (const [index, node] of [...order, ...unmoved].entries()) {
      const there = this.element.childNodes[index] ?? null;
      if (there !== node) this.element.insertBefore(node, there);
    }
  }

  private note(node: Text, data: string): void {
    if (!this.written.has(node)) this.written.set(node, data);
  }
}
