import { parse } from 'graphql/language/parser.js';
import { valueFromASTUntyped } from 'graphql/utilities/valueFromASTUntyped.js';
import { reply } from './replies.js';

/**
 * Answers a GraphQL mutation without GitHub's schema, which may not be installed. A field is a value, or a function of
 * its arguments.
 */

/** Thrown by a field, which then is null beside an entry in `errors`. */
export class FieldError extends Error {
  constructor(
    message,
    readonly type = undefined,
  ) {
    super(message);
  }
}

const documents = new Map();

export function answerMutation({ query, variables = {} }, mutations) {
  if (!documents.has(query)) documents.set(query, parse(query, { noLocation: true }).definitions[0]);
  const errors = [];

  function select(value, selectionSet) {
    if (value === undefined || value === null || !selectionSet) return value ?? null;
    return Object.fromEntries(selectionSet.selections.map((field) => [field.name.value, resolve(value, field)]));
  }

  function resolve(object, { name: { value: name }, arguments: given, selectionSet }) {
    if (!(name in object)) throw new Error(`The test server does not know the GraphQL field ${name}`);
    const values = given.map((argument) => [argument.name.value, valueFromASTUntyped(argument.value, variables)]);
    try {
      const field = object[name];
      return select(typeof field === 'function' ? field(Object.fromEntries(values)) : field, selectionSet);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      errors.push({ type: error.type, message: error.message });
      return null;
    }
  }

  const data = select(mutations, documents.get(query).selectionSet);
  return reply(200, errors.length ? { data, errors } : { data });
}
