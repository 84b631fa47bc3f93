// Works out how a mark looks from the diagram's own stylesheet, which has only simple selectors.
import type { Mark } from '../scene';

export type Style = Readonly<Record<string, string | undefined>>;

interface Rule {
  /** The parts of the selector, from the outermost ancestor to the mark itself. */
  readonly selector: readonly { readonly tag: string; readonly classes: readonly string[] }[];
  readonly weight: number;
  readonly style: Style;
}

/** Gives the function that styles the last mark of a path from the root. */
export function cascade(stylesheet: string): (path: readonly Mark[]) => Style {
  const rules = stylesheet
    .split('}')
    .slice(0, -1)
    .flatMap((rule) => {
      const [selectors, body] = rule.split('{');
      const declarations = body.split(';').map((each) => each.split(':').map((word) => word.trim()));
      const style = Object.fromEntries(declarations.map(([key, value]) => [key, value]));
      return selectors.split(',').map((text): Rule => {
        const selector = (text.match(/[^\s>]+/g) ?? []).map((part) => ({
          tag: part.split('.')[0],
          classes: part.split('.').slice(1),
        }));
        const weight = selector.reduce((sum, { tag, classes }) => sum + Number(tag !== '') + 10 * classes.length, 0);
        return { selector, weight, style };
      });
    });
  rules.sort((a, b) => a.weight - b.weight);
  return (path) => {
    const own = Object.entries(path[path.length - 1].attributes).filter(([, value]) => value !== undefined);
    const styles = rules.filter((rule) => selects(rule, path)).map(({ style }) => Object.entries(style));
    return Object.fromEntries([own.map(([key, value]) => [key, String(value)] as const), ...styles].flat());
  };
}

function selects({ selector }: Rule, path: readonly Mark[]): boolean {
  let part = selector.length - 1;
  for (let depth = path.length - 1; depth >= 0 && part >= 0; depth--) {
    const { tag, attributes } = path[depth];
    const wanted = selector[part];
    const has = (name: string) => ` ${attributes.class} `.includes(` ${name} `);
    if ((wanted.tag === '' || wanted.tag === tag) && wanted.classes.every(has)) part--;
    else if (depth === path.length - 1) return false;
  }
  return part < 0;
}
