declare module '*.css';
declare module 'whatwg-fetch';
declare module '*.css?lazy';
