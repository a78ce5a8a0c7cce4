import { XMLParser, XMLValidator, type XMLMetaData } from 'fast-xml-parser';
import { lineAt, type TextFile } from './decode';
import { InputError, type Place } from './input-error';

/** As the parser gives it: the tag's name keys the children, and `:@` the attributes. */
type ParsedNode = Record<string | symbol, unknown>;

const METADATA = XMLParser.getMetaDataSymbol() as symbol;

export class XmlElement implements Place {
  readonly name: string;
  private readonly nodes: readonly ParsedNode[];

  constructor(
    private readonly node: ParsedNode,
    private readonly file: TextFile,
  ) {
    this.name = Object.keys(node)[0];
    this.nodes = node[this.name] as ParsedNode[];
  }

  get text(): string {
    return this.nodes.map((node) => (node['#text'] as string | undefined) ?? '').join('');
  }

  attribute(name: string): string | undefined {
    return (this.node[':@'] as Record<string, string> | undefined)?.[name];
  }

  /** The elements at the end of a path of tag names. */
  all(name: string, ...deeper: string[]): XmlElement[] {
    const children = this.nodes
      .filter((node) => name in node)
      .map((node) => new XmlElement(node, this.file));
    const [next, ...rest] = deeper;
    return deeper.length === 0 ? children : children.flatMap((child) => child.all(next, ...rest));
  }

  /** In the file's order. */
  children(): XmlElement[] {
    return this.nodes
      .filter((node) => !('#text' in node))
      .map((node) => new XmlElement(node, this.file));
  }

  optional(name: string): XmlElement | undefined {
    const [first, second] = this.all(name);
    if (second) throw second.error(`<${this.name}> has more than one <${name}>.`);
    return first;
  }

  one(name: string): XmlElement {
    const child = this.optional(name);
    if (!child) throw this.error(`<${this.name}> has no <${name}>.`);
    return child;
  }

  /** Refuses other children, so that a misspelt tag is not passed over in silence. */
  allowOnly(names: readonly string[]): this {
    const stray = this.nodes.find((node) => !['#text', ...names].some((name) => name in node));
    if (!stray) return this;
    const element = new XmlElement(stray, this.file);
    throw element.error(`<${element.name}> does not belong in <${this.name}>.`);
  }

  error(cause: string): InputError {
    const { startIndex = 0 } = this.node[METADATA] as XMLMetaData;
    return new InputError(this.file.name, `line ${lineAt(this.file.text, startIndex)}`, cause);
  }
}

/** The root element. */
export function parseXml({ name, text: written }: TextFile): XmlElement {
  // XML allows nothing before its declaration, but a pasted file often starts with a blank line.
  const text = written.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    // This is the validator's wording for tags that are still open at the end.
    if (/^(Invalid '\[|Unclosed tag)/.test(msg))
      throw new InputError(
        name,
        `line ${lineAt(text, text.length)}`,
        'The XML stops before its end.',
      );
    throw new InputError(name, `line ${line}`, `This is not valid XML. ${msg}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    removeNSPrefix: true,
    ignoreDeclaration: true,
    ignorePiTags: true,
    // Without this, numbered characters such as &#233; stay as they are.
    htmlEntities: true,
  });
  try {
    const [root] = parser.parse(text) as ParsedNode[];
    return new XmlElement(root, { name, text });
  } catch (error) {
    throw new InputError(name, undefined, `This is not valid XML. ${(error as Error).message}`);
  }
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function xmlTag(name: string, value: string | number): string {
  return `<${name}>${escapeXml(String(value))}</${name}>`;
}
