import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { LIMITS, refuseLarger } from './limits.js';
import { invalid, refusingDepth, spanAt, type Span } from './syntax.js';

export interface Element {
  /** Without a namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
  /** Its text without the blanks around it, if that is all that it holds and is written in one piece. */
  readonly text?: Span;
  /** Its text without the blanks around it, with entities resolved. Empty if it has children. */
  readonly value: string;
  /** The element with its tags. */
  readonly whole: Span;
}

export function xmlTree(text: string): Element | undefined {
  refuseLarger('it', text.length, LIMITS.manifestSize);
  const spanOf = (element: XmlElement): Span | undefined => {
    const pieces = element.children.filter((child) => child instanceof XmlText).filter((piece) => piece.text.trim());
    const [piece] = pieces;
    if (!piece || pieces.length > 1) return undefined;
    const value = piece.text.trim();
    const start = piece.start + text.slice(piece.start, piece.end).indexOf(value);
    return start < piece.start ? undefined : spanAt(start, value);
  };
  const convert = (element: XmlElement): Element => {
    const { name, attributes, start, end } = element;
    const children = element.children.filter((child) => child instanceof XmlElement).map(convert);
    const whole = { value: text.slice(start, end), start, end };
    return {
      name: name.replace(/.*:/, ''),
      attributes,
      children,
      whole,
      value: children[0] ? '' : element.text.trim(),
      text: children[0] ? undefined : spanOf(element),
    };
  };
  try {
    // Maven accepts HTML's entities, such as &oslash; in a developer's name.
    const options = {
      includeOffsets: true,
      ignoreUndefinedEntities: true,
      preserveComments: true,
      preserveCdata: true,
    };
    return refusingDepth(() => {
      const { root } = parseXml(text, options);
      return root ? convert(root) : undefined;
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw invalid('XML', text, error.pos, error.message.replace(/ \(line [^]*/, ''));
  }
}

/** The elements at a path of names below `parent`. */
export function elementsAt(parent: Element | undefined, ...names: readonly string[]): Element[] {
  return names.reduce(
    (level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)),
    parent ? [parent] : [],
  );
}

export function descendants(parent: Element | undefined): Element[] {
  return parent?.children.flatMap((child) => [child, ...descendants(child)]) ?? [];
}
