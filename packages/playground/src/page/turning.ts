// Lets a report's cube be turned. The report has no script, so this page does it from outside.

/** To the right, down, and towards the viewer. */
type Vertex = [number, number, number];

const VERTEX = /(-?\d+),(-?\d+)/g;
const RADIANS_PER_PIXEL = 0.008;
const PIXELS_PER_KEY = 6;

const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const HELP =
  'Drag the cube or use the arrow keys to turn it. Home or a double click turns it back.';

function verticesOf(path: SVGPathElement): Vertex[] {
  const depths = (path.dataset.depths ?? '').split(' ').map(Number);
  const places = [...(path.getAttribute('d') ?? '').matchAll(VERTEX)];
  return places.map(([, x, y], i) => [Number(x), Number(y), depths[i]]);
}

/** Turns about the upright axis and then the level one, so that the front follows the pointer. */
function turned([x, y, z]: Vertex, right: number, down: number): Vertex {
  const depth = z * Math.cos(right) - x * Math.sin(right);
  return [
    x * Math.cos(right) + z * Math.sin(right),
    y * Math.cos(down) + depth * Math.sin(down),
    depth * Math.cos(down) - y * Math.sin(down),
  ];
}

export function makeTurnable(cube: SVGSVGElement): void {
  const paths = [...cube.querySelectorAll('path')];
  const atFirst = paths.map(verticesOf);
  let vertices = atFirst;

  const show = (next: Vertex[][]) => {
    vertices = next;
    for (const [i, path] of paths.entries()) {
      const places = next[i].map(([x, y]) => `${Math.round(x)},${Math.round(y)}`).values();
      const outline = path.getAttribute('d') ?? '';
      path.setAttribute(
        'd',
        outline.replace(VERTEX, () => places.next().value as string),
      );
    }
  };
  const turn = (right: number, down: number) => {
    const move = (vertex: Vertex) =>
      turned(vertex, right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    show(vertices.map((ofPath) => ofPath.map(move)));
  };

  let last: PointerEvent;
  cube.addEventListener('pointerdown', (event) => {
    last = event;
    cube.setPointerCapture(event.pointerId);
  });
  cube.addEventListener('pointermove', (event) => {
    if (!cube.hasPointerCapture(event.pointerId)) return;
    turn(event.clientX - last.clientX, event.clientY - last.clientY);
    last = event;
  });
  cube.addEventListener('dblclick', () => show(atFirst));
  cube.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (arrow) turn(arrow[0] * PIXELS_PER_KEY, arrow[1] * PIXELS_PER_KEY);
    else if (event.key === 'Home') show(atFirst);
    else return;
    event.preventDefault();
  });

  cube.setAttribute('tabindex', '0');
  // A screen reader passes the arrow keys on only to this role.
  cube.setAttribute('role', 'application');
  cube.setAttribute('aria-description', HELP);
  // On a phone, an upright swipe still scrolls the page.
  Object.assign(cube.style, { cursor: 'grab', touchAction: 'pan-y', userSelect: 'none' });
  cube.closest('figure')?.querySelector('figcaption')?.append(` ${HELP}`);
}
