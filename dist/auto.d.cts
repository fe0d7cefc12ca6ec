/// <reference path="./built-in-types.d.ts" />
export {};
