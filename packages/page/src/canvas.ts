import type * as PlotModule from '@observablehq/plot';
import { Html } from './markup.js';

/** The page's style gives each of these a light and a dark colour. */
export const INK = {
  data: 'var(--data)',
  theory: 'var(--text)',
  bad: 'var(--fail)',
  notable: 'var(--notable)',
  faint: 'var(--faint)',
  band: 'var(--band)',
  paper: 'var(--paper)',
};

/** The plotting library, and a way to turn its options into SVG. */
export interface Canvas {
  Plot: typeof PlotModule;
  draw(description: string, options: PlotModule.PlotOptions): Html;
}

/** A picture and what it shows. */
export interface Figure {
  picture: Html;
  caption: string;
}

/** Loads the plotting library, which takes longer than most commands do. */
export async function openCanvas(): Promise<Canvas> {
  const [Plot, { parseHTML }] = await Promise.all([
    import('@observablehq/plot'),
    import('linkedom'),
  ]);
  const { document } = parseHTML('<!doctype html><html></html>');
  return {
    Plot,
    draw(description, options) {
      const margins = { marginLeft: 52, marginRight: 18, marginTop: 28, marginBottom: 42 };
      const svg = Plot.plot({ document, width: 440, height: 290, ...margins, ...options });
      svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
      svg.setAttribute('font-size', '13');
      svg.setAttribute('role', 'img');
      svg.setAttribute('aria-label', description);
      // Tenths of a pixel are enough, and halve the page.
      const round = (attribute: string) => attribute.replace(/(\.\d)\d{3,}(?![\de])/g, '$1');
      return new Html(
        svg.outerHTML.replace(/ (cx|cy|x|y|x1|x2|y1|y2|d|width|height|transform)="[^"]*"/g, round),
      );
    },
  };
}
