/** Makes the dev server reload the page, instead of replacing this module in the running one. */
export default function noHotUpdateLoader(code: string): string {
  return `${code}\nimport.meta.webpackHot?.decline();\n`;
}
