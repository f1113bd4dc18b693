import { randomUUID } from 'node:crypto';

export interface PageParts {
  script: string;
  style: string;
  /** The address of the plan or the drawing. The page keeps it, so that the panel can find it again after a reload. */
  file: string;
  /** Its address before it was saved or renamed, under which the page kept its view. */
  movedFrom?: string;
}

/**
 * Nothing may load or run but our own script and style sheet, and the pictures that it is sent. The toolkit finds the
 * nonce in the meta element.
 */
export function pageHtml({ script, style, file, movedFrom = file }: PageParts): string {
  const nonce = randomUUID();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src blob:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'" />
    <meta property="csp-nonce" content="${nonce}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="stylesheet" nonce="${nonce}" href="${style}" />
    <title>Sensorplan</title>
  </head>
  <body data-file="${encodeURIComponent(file)}" data-moved-from="${encodeURIComponent(movedFrom)}">
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
