// The package's own TypeScript source fails our compiler settings, so tsconfig.json points its name here.
declare const siphash: { hash(key: number[], message: Uint8Array): { h: number; l: number } };
export default siphash;
