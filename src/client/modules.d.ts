declare module '*.css';
declare module 'whatwg-fetch';
