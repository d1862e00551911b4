import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';

/** Python's `str.format` with named fields, and the part of its format specification that suits a version. */

type Field = string | number | bigint;

const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([dsx]?)$/s;

export function formatField(value: Field, specification: string): string {
  const match = SPECIFICATION.exec(specification);
  if (!match)
    throw new ZervError(`The format ${quote(specification)} is not supported. Use one such as 03d, >5 or .7.`);
  const isText = typeof value === 'string';
  const [, fill, align = isText ? '<' : '>', zero, width, precision, type] = match;
  const text = isText ? value.slice(0, Number(precision ?? Infinity)) : value.toString(type === 'x' ? 16 : 10);
  const padding = (fill ?? zero ?? ' ').repeat(Math.max(0, Number(width) - text.length));
  const before = align === '>' ? padding.length : align === '^' ? Math.floor(padding.length / 2) : 0;
  return padding.slice(0, before) + text + padding.slice(before);
}

export function pythonFormat(format: string, fields: Record<string, Field>): string {
  return format.replace(
    /\{\{|\}\}|\{([^{}:!]*)(?:!s)?(?::([^{}]*))?\}|[{}]/g,
    (whole, name?: string, specification?: string) => {
      if (name !== undefined)
        return formatField(fields[oneOf('placeholder', name, Object.keys(fields))] ?? '', specification ?? '');
      if (whole.length === 2) return whole.charAt(0);
      throw new ZervError(
        `The format ${quote(format)} has a single ${quote(whole)}. Double it, or complete the placeholder.`,
      );
    },
  );
}
