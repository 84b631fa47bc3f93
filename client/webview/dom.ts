import type { Mark } from '../../core/diagram';

const SVG = 'http://www.w3.org/2000/svg';

export function byId<T extends Element = HTMLElement>(id: string): T {
  const element = document.querySelector<T>(`#${id}`);
  if (!element) throw new Error(`The panel has no #${id}.`);
  return element;
}

/** Leaves equal text alone, which a screen reader would otherwise announce again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

const drawn = new WeakMap<Element, Mark>();

/** Makes an element's children show these marks. Elements are reused, so the one under the pointer stays there. */
export function patch(parent: Element, marks: readonly Mark[]): void {
  let existing = parent.firstElementChild;
  for (const mark of marks) {
    const next = existing?.nextElementSibling ?? null;
    const element = existing?.tagName === mark.tag ? existing : document.createElementNS(SVG, mark.tag);
    if (!existing) parent.append(element);
    else if (element !== existing) existing.replaceWith(element);
    update(element, mark);
    existing = next;
  }
  while (existing) {
    const next: Element | null = existing.nextElementSibling;
    existing.remove();
    existing = next;
  }
}

function update(element: Element, mark: Mark): void {
  const before = drawn.get(element);
  drawn.set(element, mark);
  for (const name of Object.keys({ ...before?.attributes, ...mark.attributes })) {
    const value = mark.attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else if (value !== before?.attributes[name]) element.setAttribute(name, String(value));
  }
  if (mark.text !== before?.text) element.textContent = mark.text ?? '';
  if (mark.text === undefined) patch(element, mark.children ?? []);
}

/** Makes an element. A string among the children is text, and never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Where a pointer is, in the units of the picture, which may be enlarged. */
export function pointIn(canvas: SVGSVGElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  return new DOMPoint(clientX, clientY).matrixTransform(canvas.getScreenCTM()?.inverse());
}

/** Follows the pointer until it is let go, which commits the drag. Escape gives it up. */
export function followDrag(move: (event: PointerEvent) => void, finish: (commit: boolean) => void): void {
  const controller = new AbortController();
  const { signal } = controller;
  const end = (commit: boolean) => {
    controller.abort();
    finish(commit);
  };
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', () => end(true), { signal });
  window.addEventListener('pointercancel', () => end(false), { signal });
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), { signal });
}
