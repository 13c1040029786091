// What jest imports in place of a CSS file.
export {};
