import type { TextFile } from '../decode';
import { placeIn, quoted, type Place } from '../input-error';
import { wholeNumber } from '../values';

/** Reads a file word by word. Brackets, commas and `=` only separate words. */
export class Words {
  private readonly words: { readonly text: string; readonly line: number }[];
  private next = 0;

  constructor(private readonly file: TextFile) {
    this.words = file.text.split('\n').flatMap((line, index) => {
      const texts = /^\s*(#|\/\/)/.test(line) ? [] : (line.match(/[^\s(),=]+/g) ?? []);
      return texts.map((text) => ({ text, line: index + 1 }));
    });
  }

  /** The line of the next word, or of the last. */
  get place(): Place {
    const word = this.words[this.next] ?? this.words.at(-1);
    return placeIn(this.file.name, `line ${word.line}`);
  }

  peek(ahead = 0): string | undefined {
    return this.words[this.next + ahead]?.text;
  }

  isAt(keyword: string): boolean {
    return this.peek()?.toUpperCase() === keyword;
  }

  word(what: string): string {
    const text = this.peek();
    if (text === undefined) throw this.place.error(`The file ends where ${what} should be.`);
    this.next++;
    return text;
  }

  number(what: string): number {
    const { place } = this;
    return wholeNumber(this.word(what), what, place, 10_000);
  }

  keyword(...spellings: string[]): void {
    const { place } = this;
    const text = this.word(spellings[0]);
    if (!spellings.includes(text.toUpperCase()))
      throw place.error(`Expected ${spellings[0]}, but found ${quoted(text)}.`);
  }

  /** A count, then that many items. */
  counted<Item>(what: string, read: (place: Place) => Item): Item[] {
    return Array.from({ length: this.number(`the number of ${what}`) }, () => read(this.place));
  }

  /** Items up to a keyword, or to the end of the file. */
  until<Item>(keyword: string | undefined, read: (place: Place) => Item): Item[] {
    const items: Item[] = [];
    while (this.peek() !== undefined && !(keyword && this.isAt(keyword)))
      items.push(read(this.place));
    return items;
  }

  end(): void {
    const text = this.peek();
    if (text !== undefined)
      throw this.place.error(
        `Found ${quoted(text)} after the last item. Is the count above too low?`,
      );
  }
}
