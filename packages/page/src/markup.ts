import { visible } from '@prng/verdict/text';

/** Markup that is safe to put in a page as it is. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Content = Html | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content === undefined) return '';
  return visible(String(content)).replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
}

/** A template in which everything but {@link Html} is text, so that no name can become markup. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, i) => part + render(contents[i])).join(''));
}

/** Plain prose with its powers raised: 2^31 becomes a superscript. */
export function prose(text: string): Html {
  return new Html(
    render(text)
      .replace(/\b(2|10|x)\^(\d+(?:\.\d+)?)/g, '$1<sup>$2</sup>')
      .replace(/ - (?=\d)/g, '&nbsp;−&nbsp;'),
  );
}

export const listOf = (sentences: string[]): Html =>
  html`<ul>${sentences.map((sentence) => html`<li>${prose(sentence)}</li>`)}</ul>`;

export const folded = (title: string, body: Html): Html =>
  html`<details><summary>${title}</summary>${body}</details>\n`;
