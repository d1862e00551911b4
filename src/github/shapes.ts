import * as v from 'valibot';

/** The shapes of replies that several calls share. A field that a shape does not name is dropped from the reply. */

export type Shape<T> = v.GenericSchema<unknown, T>;

/** The full name of a git object. All zeros is not one: to GitHub, that means "delete". */
export const Sha = v.pipe(v.string(), v.regex(/^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/));

/** The reply to creating a blob, tree, commit or tag object. */
export const Written = v.object({ sha: Sha });

export const GitObject = v.object({ type: v.string(), sha: Sha });
export type GitObject = v.InferOutput<typeof GitObject>;

/** A 204, which has no body. */
export const NoContent = v.undefined();

/** A page that has its items under one key, as those of Actions do. */
export function itemsAt<T>(key: string, items: Shape<T[]>): Shape<T[]> {
  return v.pipe(
    v.object({ [key]: items }),
    v.transform((page) => page[key] ?? []),
  );
}
