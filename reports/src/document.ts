import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { escapeMarkup } from './markup.ts';

/** This module and every bundle that holds it lie two folders below the package's root. */
const BUILT = new URL('../../reports/dist/', import.meta.url);

export function builtAsset(name: string): string {
  return readFileSync(new URL(name, BUILT), 'utf8');
}

function policy(script: string | undefined): string {
  const rules = ["default-src 'none'", "img-src 'self' data: file:", "style-src 'unsafe-inline'"];
  if (script === undefined) return rules.join('; ');
  const hash = createHash('sha256').update(script).digest('base64');
  return [...rules, `script-src 'sha256-${hash}'`, "connect-src 'self'"].join('; ');
}

/** A page that needs no network, and runs no script but its own. */
export function htmlDocument(title: string, style: string, body: string, script?: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="same-origin">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${builtAsset(style)}</style>
</head>
<body>
${body}
${script === undefined ? '' : `<script>${script}</script>`}
</body>
</html>
`;
}
