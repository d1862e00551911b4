import main from './main.js';
export const { flow, version, render, check, next, from, ZervError } = main.library;
