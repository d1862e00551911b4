/** Reads the XML that svn and darcs print. It is regular enough to need no full parser. */

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescape(text: string): string {
  return text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

/** Each `<name …>…</name>`, whole. Elements of one name must not nest. */
export function elements(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<${name}[\\s>].*?</${name}>`, 'gs')) ?? [];
}

export function content(xml: string, name: string): string {
  return unescape(elements(xml, name)[0]?.replace(/<[^>]*>/g, '') ?? '');
}

/** The first attribute of this name anywhere in the text. */
export function attribute(xml: string, name: string): string {
  return unescape(new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(xml)?.[2] ?? '');
}
